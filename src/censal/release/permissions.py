"""Give a new release the access of the one it replaces, as far as the drive allows.

Shared drives refuse some or all of these calls, and that never stops a build.
"""

import ctypes
import os
import shutil
import stat
import sys
from contextlib import suppress
from pathlib import Path

_WINDOWS_DACL = 4  # DACL_SECURITY_INFORMATION.
_MACOS_ACL = 1  # COPYFILE_ACL.


def copy_access(old: Path, new: Path, *, may_inherit: bool = True) -> None:
    """Copy the access control lists, and of a folder its group and mode too.

    Where `old` has no list, `new` keeps any that it inherited, if it may.
    """
    if new.is_dir():
        with suppress(OSError, AttributeError):
            os.chown(new, -1, old.stat().st_gid)
        try:
            shutil.copymode(old, new)
        except OSError as error:
            if stat.S_IMODE(old.stat().st_mode) != stat.S_IMODE(new.stat().st_mode):
                _warn(old, "permissions", error)
    try:
        if not may_inherit:
            for name in _lists(_attributes(new)) - _attributes(old).keys():
                os.removexattr(new, name)
        _copy_lists(old, new)
    except OSError as error:
        _warn(old, "access control list", error)


def _warn(old: Path, what: str, error: OSError) -> None:
    print(
        f"{old}: its {what} could not be kept ({error.strerror}). "
        "Check who can read the new release.",
        file=sys.stderr,
    )


def _copy_lists(old: Path, new: Path) -> None:
    if sys.platform == "win32":
        _copy_windows_list(old, new)
    elif sys.platform == "darwin":
        library = ctypes.CDLL(None, use_errno=True)
        if library.copyfile(os.fsencode(old), os.fsencode(new), None, _MACOS_ACL):
            raise OSError(ctypes.get_errno(), os.strerror(ctypes.get_errno()))
    else:
        _copy_attributes(old, new)


def _copy_attributes(old: Path, new: Path) -> None:
    """Linux shows POSIX, NFS and CIFS lists as extended attributes with "acl" in their names."""
    wanted, present = _attributes(old), _attributes(new)
    if new.is_dir():
        for name in wanted.keys() - _lists(wanted):
            with suppress(OSError):
                os.setxattr(new, name, wanted[name])
    for name in sorted(_lists(wanted)):
        if wanted[name] != present.get(name):
            os.setxattr(new, name, wanted[name])


def _lists(attributes: dict[str, bytes]) -> set[str]:
    return {name for name in attributes if "acl" in name.lower()}


def _attributes(path: Path) -> dict[str, bytes]:
    found = {}
    with suppress(OSError, AttributeError):
        for name in os.listxattr(path):
            with suppress(OSError):
                found[name] = os.getxattr(path, name)
    return found


if sys.platform == "win32":

    def _copy_windows_list(old: Path, new: Path) -> None:
        library = ctypes.WinDLL("advapi32", use_last_error=True)
        size = ctypes.c_ulong()
        library.GetFileSecurityW(str(old), _WINDOWS_DACL, None, 0, ctypes.byref(size))
        if not size.value:  # The drive has no such lists.
            return
        access = ctypes.create_string_buffer(size.value)
        if not (
            library.GetFileSecurityW(str(old), _WINDOWS_DACL, access, size, ctypes.byref(size))
            and library.SetFileSecurityW(str(new), _WINDOWS_DACL, access)
        ):
            raise ctypes.WinError(ctypes.get_last_error())
