"""Fills five gaps of Wine 8 that Windows 10 does not have. Only a prefix is changed, never the product."""

import subprocess
from pathlib import Path

import pefile

# Wine must prefer these files to its own. It has none of the others.
REPLACED_DLLS = ("ucrtbase", "cfgmgr32", "mscms")

# NumPy calls five C99 accessors that Wine 8 exports but does not implement. This is their x86-64 code.
_COMPLEX_ACCESSORS = {
    b"crealf": "660f6ec1c3",  # movd xmm0, ecx; ret
    b"cimagf": "48c1e920660f6ec1c3",  # shr rcx, 32; movd xmm0, ecx; ret
    b"creall": "f20f1001c3",  # movsd xmm0, [rcx]; ret
    b"cimag": "f20f104108c3",  # movsd xmm0, [rcx + 8]; ret
    b"cimagl": "f20f104108c3",
}
_COLOUR_FUNCTIONS = [
    "CloseColorProfile",
    "GetColorProfileFromHandle",
    "OpenColorProfileW",
    "WcsCreateIccProfile",
]
_ICU_FUNCTIONS = [
    *(f"UCNV_{way}_U_CALLBACK_SUBSTITUTE" for way in ("FROM", "TO")),
    *(f"ucnv_{name}" for name in ("close", "countAvailable", "reset")),
    *(f"ucnv_get{name}" for name in ("AvailableName", "MaxCharSize", "Name", "StandardName")),
    *(f"ucnv_{verb}{way}UCallBack" for verb in ("get", "set") for way in ("From", "To")),
    *(f"ucnv_cb{way}UWriteUChars" for way in ("From", "To")),
    *(f"ucnv_{way}{name}" for way in ("from", "to") for name in ("Unicode", "UCountPending")),
]


def fill_gaps(system32: Path) -> None:
    _implement_complex_accessors(system32 / "ucrtbase.dll")
    # pyserial's list of ports needs one function more than Wine has.
    _compile(
        system32 / "cfgmgr32.dll",
        "unsigned CM_MapCrToWin32Err(unsigned code, unsigned otherwise) { return otherwise; }",
        [
            "CM_MapCrToWin32Err",
            "CM_Get_Parent=setupapi.CM_Get_Parent",
            "CM_Get_Device_IDW=setupapi.CM_Get_Device_IDW",
        ],
    )
    # Libraries written in Rust take their random bytes from here. SystemFunction036 is RtlGenRandom.
    _compile(
        system32 / "bcryptprimitives.dll",
        "char SystemFunction036(void *, unsigned);"
        "int ProcessPrng(void *bytes, long long count) { return SystemFunction036(bytes, count); }",
        ["ProcessPrng"],
    )
    # Qt asks for the screen's colour profile, and is told that there is none.
    _compile(system32 / "mscms.dll", _returning_null(_COLOUR_FUNCTIONS), _COLOUR_FUNCTIONS)
    # Qt imports Windows' ICU for legacy encodings, and is told that none is available.
    no_converter = "void *ucnv_open(const char *name, int *status) { *status = 4; return 0; }"
    _compile(
        system32 / "icuuc.dll", no_converter + _returning_null(_ICU_FUNCTIONS), ["ucnv_open", *_ICU_FUNCTIONS]
    )


def _implement_complex_accessors(file: Path) -> None:
    dll = pefile.PE(data=file.read_bytes())
    for export in dll.DIRECTORY_ENTRY_EXPORT.symbols:
        if code := _COMPLEX_ACCESSORS.get(export.name):
            dll.set_bytes_at_rva(export.address, bytes.fromhex(code))
    # With its marker intact, Wine would load its own copy instead.
    patched = bytes(dll.write()).replace(b"Wine builtin DLL", b"Wine patched DLL", 1)
    file.unlink()
    file.write_bytes(patched)


def _returning_null(functions: list[str]) -> str:
    return "".join(f"void *{name}(void) {{ return 0; }}" for name in functions)


def _compile(dll: Path, source: str, exports: list[str]) -> None:
    definitions = dll.with_suffix(".def")
    definitions.write_text("\n".join(["EXPORTS", *exports, ""]))
    dll.unlink(missing_ok=True)
    compiler = ["x86_64-w64-mingw32-gcc", "-shared", str(definitions), "-xc", "-", "-o", str(dll)]
    subprocess.run(compiler, input=source, text=True, check=True)
    definitions.unlink()
