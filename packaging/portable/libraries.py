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


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def dependencies(file: Path) -> dict[str, Path]:
    """All that `file` loads, directly or not, by soname. glibc is the user's."""
    found = re.findall(r"(\S+) => (/\S+)", output_of("ldd", file))
    return {name: Path(path) for name, path in found if not GLIBC_FILES.match(name)}


def glibc_imports(file: Path) -> dict[str, str]:
    """The version of each symbol that `file` takes from glibc."""
    found = re.findall(r"\*UND\*.*\(?(GLIBC_[0-9.]+)\)? +(\S+)", output_of("objdump", "-T", file))
    return {symbol: version for version, symbol in found}


def too_new(file: Path) -> set[str]:
    return {symbol for symbol, version in glibc_imports(file).items()
            if tuple(map(int, version.removeprefix("GLIBC_").split("."))) > OLDEST_GLIBC}


def build_shim(users: list[Path], target: Path) -> None:
    """It stands in for libc in `users`, so it must declare every version that they ask for."""
    asked = {name for user in users
             for name in re.findall(r"GLIBC_[A-Z0-9_.]+", output_of("objdump", "-p", user))}
    script = "".join(f"{version} {{}};\n" for version in sorted(asked - {"GLIBC_2.36"}))
    script += f"GLIBC_2.36 {{ global: {'; '.join(sorted(SHIM_SYMBOLS))}; }};\n"
    with tempfile.NamedTemporaryFile("w") as versions:
        versions.write(script)
        versions.flush()
        output_of("c++", "-shared", "-fPIC", "-O2", "-s", "-fno-exceptions", "-Wl,--as-needed",
                  f"-Wl,-soname,{SHIM}",
                  f"-Wl,--version-script={versions.name}", "-o", target,
                  Path(__file__).with_name("arc4random.cpp"))


def lower_glibc(files: list[Path], folder: Path) -> None:
    for file in files:
        if beyond := too_new(file) - SHIM_SYMBOLS:
            raise SystemExit(f"{file.name} needs a glibc newer than 2.35 for {min(beyond)}: "
                             "build the archive on Debian 12")
    users = [file for file in files if too_new(file)]
    if users:
        build_shim(users, folder / SHIM)
    for file in users:
        output_of("patchelf", "--replace-needed", "libc.so.6", SHIM, file)


def bundle(program: Path, loaded_later: list[Path], folder: Path) -> list[Path]:
    """Copies the libraries into `folder`, and returns the originals.

    The copies get names of their own. The machine's SDL2 needs some of the same libraries, perhaps
    in newer versions, and the loader would give it ours if the names were equal. Those that the
    program opens by name keep theirs.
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
