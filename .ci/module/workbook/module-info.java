module demo {
    requires io.github.sunramp.io;
    requires org.dhatim.fastexcel.reader;
}
