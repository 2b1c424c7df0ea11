/** Reads irradiance records and plant layouts; writes CSV and grid simulator formats. */
module io.github.sunramp.io {
    requires transitive io.github.sunramp.core;
    requires ch.randelshofer.fastdoubleparser;
    requires java.xml;
    requires org.slf4j;
    requires static org.dhatim.fastexcel.reader;
    requires static org.jspecify;

    exports io.github.sunramp.io;
}
