"""Gives an installed askew its own copies of the shared libraries that it needs."""
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

OLDEST_GLIBC = (2, 35)
GLIBC_FILES = re.compile(r"(libc|libm|libdl|libpthread|librt|libresolv|ld-linux.*)\.so")
SHIM = "libaskew-arc4random.so"
SHIM_SYMBOLS = {"arc4random", "arc4random_buf"}
SHIM_VERSION = "GLIBC_2.36"


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def dependencies(file: Path) -> dict[str, Path]:
    """All that `file` loads, directly or not, by soname. glibc is the user's."""
    found = re.findall(r"(\S+) => (/\S+)", output_of("ldd", file))
    return {name: Path(path) for name, path in found if not GLIBC_FILES.match(name)}


def imports_of(file: Path) -> list[str]:
    """The symbols that `file` takes from other files. Some end in a version, after an @."""
    return output_of("nm", "--dynamic", "--undefined-only", "--just-symbols", file).split()


def glibc_versions(file: Path) -> set[str]:
    """Those that the loader insists on before it will load `file`."""
    references = output_of("objdump", "-p", file).partition("Version References:")[2]
    return set(re.findall(r"GLIBC_\S+", references))


def is_too_new(version: str) -> bool:
    """A version with no number, such as GLIBC_ABI_DT_RELR, marks a feature of a newer loader."""
    number = re.fullmatch(r"GLIBC_(\d+)\.(\d+)[.\d]*", version)
    return not number or (int(number[1]), int(number[2])) > OLDEST_GLIBC


def needs_beyond_shim(file: Path) -> set[str]:
    versions = {version for version in glibc_versions(file) if is_too_new(version)}
    symbols = {symbol for symbol in imports_of(file) if symbol.partition("@")[2] in versions}
    shimmed = {f"{symbol}@{SHIM_VERSION}" for symbol in SHIM_SYMBOLS}
    return (symbols - shimmed) or (versions - {SHIM_VERSION})


def build_shim(users: list[Path], target: Path) -> None:
    """It stands in for libc in `users`, so it must declare every version that they ask for."""
    asked = {version for user in users for version in glibc_versions(user)}
    script = "".join(f"{version} {{}};\n" for version in sorted(asked - {SHIM_VERSION}))
    script += f"{SHIM_VERSION} {{ global: {'; '.join(sorted(SHIM_SYMBOLS))}; }};\n"
    with tempfile.NamedTemporaryFile("w") as versions:
        versions.write(script)
        versions.flush()
        output_of("c++", "-shared", "-fPIC", "-O2", "-s", "-fno-exceptions", "-Wl,--as-needed",
                  f"-Wl,-soname,{SHIM}",
                  f"-Wl,--version-script={versions.name}", "-o", target,
                  Path(__file__).with_name("arc4random.cpp"))


def lower_glibc(files: list[Path], folder: Path) -> None:
    for file in files:
        if beyond := needs_beyond_shim(file):
            raise SystemExit(f"{file.name} needs a glibc newer than 2.35 for {min(beyond)}: "
                             "build the archive on Debian 12")
    users = [file for file in files if SHIM_VERSION in glibc_versions(file)]
    if users:
        build_shim(users, folder / SHIM)
    for file in users:
        output_of("patchelf", "--replace-needed", "libc.so.6", SHIM, file)


def bundle(program: Path, loaded_later: list[Path], folder: Path) -> list[Path]:
    """Copies the libraries into `folder`, and returns the originals.

    The copies get names of their own. The machine's SDL2 needs some of the same libraries, perhaps
    in newer versions, and if the names were equal it would get only ours, and miss the newer
    functions. Those that the program opens by name keep theirs.
    """
    originals: dict[str, Path] = {}
    for file in [program, *loaded_later]:
        originals |= dependencies(file)
    new_names = {name: name.replace("lib", "libaskew-", 1) for name in originals}
    originals |= {file.name: file for file in loaded_later}

    folder.mkdir(parents=True)
    copies = [Path(shutil.copyfile(path, folder / new_names.get(name, name)))
              for name, path in originals.items()]
    for file in [program, *copies]:
        needed = [name for name in output_of("patchelf", "--print-needed", file).split()
                  if name in new_names]
        renames = [word for name in needed for word in ("--replace-needed", name, new_names[name])]
        if renames:
            output_of("patchelf", *renames, file)
    for file in copies:
        output_of("patchelf", "--set-soname", file.name, file)
    lower_glibc([program, *copies], folder)
    # Unlike a RUNPATH, an RPATH also serves the libraries' own needs, and dlopen().
    output_of("patchelf", "--force-rpath", "--set-rpath", "$ORIGIN/../lib/askew", program)
    return list(originals.values())
