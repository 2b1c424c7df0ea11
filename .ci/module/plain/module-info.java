module demo {
    requires io.github.sunramp.io;
}
