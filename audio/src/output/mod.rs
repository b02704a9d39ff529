//! Output files that appear whole or not at all.

pub(crate) mod sink;
mod spool;
mod unfinished;

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use tempfile::NamedTempFile;

use crate::Error;
use unfinished::Entry;
pub use unfinished::remove_unfinished;

/// A file that takes its name only at [`commit`](Self::commit). Until then it is a temporary
/// file in the same folder, which is removed when this is dropped, or by [`remove_unfinished`].
///
/// Writes are not buffered.
pub struct Output {
    file: NamedTempFile,
    path: PathBuf,
    force: bool,
    _entry: Entry,
}

impl Output {
    /// Starts a file. An existing one is replaced only with `force`, and never if it is one of
    /// `inputs`, under whatever name.
    pub fn create(path: &Path, force: bool, inputs: &[&Path]) -> Result<Self> {
        check(path, force, inputs)?;
        let mut builder = tempfile::Builder::new();
        builder.prefix(".onebit-").suffix(".part");
        let folder = path.parent().unwrap_or(Path::new(""));
        let mut unfinished = unfinished::list();
        let file = builder.make_in(folder, |temporary| File::create_new(temporary));
        let file = file.map_err(Error::writing(path))?;
        unfinished.push(file.path().to_owned());
        Ok(Self {
            _entry: Entry(file.path().to_owned()),
            file,
            path: path.to_owned(),
            force,
        })
    }

    /// Where the bytes are until the commit, for a tool that writes the file itself.
    pub fn temp_path(&self) -> &Path {
        self.file.path()
    }

    /// A second handle on the temporary file, for a writer that must own its file.
    pub(crate) fn handle(&self) -> Result<File, Error> {
        self.file
            .as_file()
            .try_clone()
            .map_err(Error::writing(&self.path))
    }

    /// Gives the file its name.
    pub fn commit(self) -> Result<()> {
        let renamed = match self.force {
            true => self.file.persist(&self.path),
            false => self.file.persist_noclobber(&self.path),
        };
        renamed.map_err(|failure| Error::writing(&self.path)(failure.error))?;
        Ok(())
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.as_file_mut().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.as_file_mut().flush()
    }
}

/// Writes a whole file at once, by the rules of [`Output::create`].
pub fn write(path: &Path, force: bool, inputs: &[&Path], bytes: impl AsRef<[u8]>) -> Result<()> {
    Ok(write_together([(path, bytes)], force, inputs)?)
}

/// Writes files that belong together: none takes its name until all are written.
pub fn write_together(
    files: impl IntoIterator<Item = (impl AsRef<Path>, impl AsRef<[u8]>)>,
    force: bool,
    inputs: &[&Path],
) -> Result<(), Error> {
    let mut outputs = Vec::new();
    for (path, bytes) in files {
        let mut output = Output::create(path.as_ref(), force, inputs)?;
        output
            .write_all(bytes.as_ref())
            .map_err(Error::writing(path.as_ref()))?;
        outputs.push(output);
    }
    Ok(outputs.into_iter().try_for_each(Output::commit)?)
}

/// Fails where [`Output::create`] would refuse, so that long work need not start.
pub fn check(path: &Path, force: bool, inputs: &[&Path]) -> Result<()> {
    let name = path.display();
    let protected = |why| {
        bail!(Error::Protected(format!(
            "{name} {why}; choose another name"
        )))
    };
    let Ok(existing) = fs::metadata(path) else {
        return match path
            .parent()
            .filter(|folder| !folder.as_os_str().is_empty() && !folder.is_dir())
        {
            Some(folder) => {
                let cause = format!("there is no folder {}", folder.display());
                bail!(Error::writing(path)(io::Error::new(
                    io::ErrorKind::NotFound,
                    cause
                )))
            }
            None => Ok(()),
        };
    };
    if inputs.iter().any(|input| is_same_file(input, path)) {
        return protected("is an input, and those are never overwritten");
    }
    if !existing.is_file() {
        return protected("exists and is not a plain file");
    }
    if !force {
        bail!(Error::Exists(path.to_owned()));
    }
    Ok(())
}

/// Makes a folder for outputs, and those above it, unless it is there.
pub fn make_folder(path: &Path) -> Result<(), Error> {
    fs::create_dir_all(path).map_err(|source| Error::Folder {
        path: path.to_owned(),
        source,
    })
}

#[cfg(unix)]
fn is_same_file(input: &Path, output: &Path) -> bool {
    use std::os::unix::fs::MetadataExt;
    let input = if input == Path::new("-") {
        Path::new("/dev/stdin")
    } else {
        input
    };
    let identity = |path| fs::metadata(path).ok().map(|file| (file.dev(), file.ino()));
    identity(input) == identity(output)
}

#[cfg(not(unix))]
fn is_same_file(input: &Path, output: &Path) -> bool {
    fs::canonicalize(input).ok() == fs::canonicalize(output).ok()
}
