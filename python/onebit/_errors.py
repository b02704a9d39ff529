"""What a call raises, and what it warns with."""


class Error(Exception):
    """A job gave no result. The message is the command's."""

    __module__ = "onebit"


class RequestError(Error, ValueError):
    """An option or an array is wrong. The command exits with 2 for these."""

    __module__ = "onebit"


class FileError(Error, OSError):
    """A file cannot be read or written. It is also a `FileNotFoundError` or a `FileExistsError` where that fits."""

    __module__ = "onebit"


class MissingFileError(FileError, FileNotFoundError):
    pass


class ExistingFileError(FileError, FileExistsError):
    pass


class OnebitWarning(UserWarning):
    """Something was dropped, guessed or concealed."""

    __module__ = "onebit"
