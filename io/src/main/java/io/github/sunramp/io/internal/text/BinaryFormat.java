package io.github.sunramp.io.internal.text;

import java.util.List;

/**
 * A binary format that is not read, with a line that makes a CSV of it.
 *
 * @param magic how its files start
 * @param modules those of Python that the line needs
 * @param table an expression for the file {@code f} as a pandas table
 */
record BinaryFormat(String name, List<String> magic, String modules, String table) {
    private static final String XARRAY = "xarray.open_dataset(f).to_dataframe().reset_index()";
    private static final String HDF5 =
            "pandas.DataFrame(dict((k, v[()].ravel()) for k, v in h5py.File(f).items() if isinstance(v, h5py.Dataset)))";
    private static final BinaryFormat NETCDF =
            new BinaryFormat("NetCDF", List.of("CDF\1", "CDF\2", "CDF\5"), "xarray", XARRAY);
    private static final List<BinaryFormat> ALL = List.of(
            NETCDF,
            new BinaryFormat("HDF5", List.of("\u0089HDF"), "h5py, pandas", HDF5),
            new BinaryFormat("MATLAB", List.of("MATLAB 7.3 MAT"), "h5py, pandas", HDF5),
            new BinaryFormat(
                    "MATLAB",
                    List.of("MATLAB 5"),
                    "pandas, scipy.io",
                    "pandas.DataFrame(dict((k, v.ravel()) for k, v in scipy.io.loadmat(f).items() if k[0] != \"_\"))"),
            new BinaryFormat(
                    "Parquet",
                    List.of("PAR1\u0015"),
                    "pandas",
                    "pandas.read_parquet(f).pipe(lambda t: t.reset_index(drop=t.index.dtype == int))"),
            new BinaryFormat("Feather", List.of("ARROW1\0"), "pandas", "pandas.read_feather(f)"),
            new BinaryFormat("GRIB", List.of("GRIB\0", "GRIB\u00ff"), "xarray", XARRAY));

    /** Refuses a file that starts as one of the formats does. */
    static void refuse(String start, FilePosition place) {
        for (BinaryFormat format : ALL) {
            if (format.magic.stream().anyMatch(start::startsWith)) {
                // NetCDF 4 is stored as HDF5.
                throw (place.file().matches("(?is).*\\.nc4?") ? NETCDF : format).refusal(place);
            }
        }
    }

    private FileFault refusal(FilePosition place) {
        return place.refusal(
                "file-is-binary",
                "this is a binary file in the format {format}, which is not read",
                "make a CSV of it with: python3 -c {script:q} {file:q}",
                name,
                "import sys, " + modules + "; f = sys.argv[1]; " + table + ".to_csv(f + \".csv\", index=False)");
    }
}
