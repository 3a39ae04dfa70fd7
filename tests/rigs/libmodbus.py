"""Compiles a C program against libmodbus."""

import subprocess


def compile_with_libmodbus(source, folder):
    flags = subprocess.check_output(["pkg-config", "--cflags", "--libs", "libmodbus"], text=True).split()
    program = folder / source.stem
    subprocess.run(["cc", "-O2", "-Wall", "-Werror", source, "-o", program, *flags], check=True)
    return program
