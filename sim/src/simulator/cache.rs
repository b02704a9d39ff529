//! Build products in the user's cache folder, keyed by what they are made from.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use sha2::{Digest, Sha256};

use super::Error;

fn folder() -> io::Result<PathBuf> {
    let chosen = std::env::var_os("ONEBIT_CACHE").filter(|path| !path.is_empty());
    let usual = || Some(dirs::cache_dir()?.join("onebit"));
    let folder = chosen.map(PathBuf::from).or_else(usual);
    std::path::absolute(folder.ok_or_else(|| io::Error::other("there is no home folder"))?)
}

/// The path of the file `name` that `inputs` give. If it is not there yet, or is damaged, `build`
/// makes it in an empty folder. Runs that want the same file at once take turns, and only the
/// first builds.
pub fn file(
    name: &str,
    inputs: &[&str],
    build: impl FnOnce(&Path) -> Result<(), Error>,
) -> Result<PathBuf, Error> {
    let folder = folder().map_err(|cause| Error::Cache(PathBuf::new(), cause))?;
    let entry = Entry {
        folder: &folder,
        key: digest(inputs),
        name,
    };
    if let Some(path) = entry.whole_file() {
        return Ok(path);
    }

    let unusable = |cause| Error::Cache(folder.clone(), cause);
    fs::create_dir_all(&folder).map_err(unusable)?;
    let lock_path = folder.join(format!("{}.lock", entry.key));
    let lock = File::create(&lock_path).map_err(unusable)?;
    lock.lock().map_err(unusable)?;
    let path = match entry.whole_file() {
        Some(path) => path,
        None => {
            let scratch = tempfile::tempdir_in(&folder).map_err(unusable)?;
            build(scratch.path())?;
            entry.store(&scratch.path().join(name)).map_err(unusable)?
        }
    };
    // Now that the file exists, nobody who comes later needs the lock.
    fs::remove_file(lock_path).ok();
    Ok(path)
}

/// A file called `KEY-DIGEST-name`. The digest is of its bytes, so that damage shows before the
/// file is loaded or linked, which could crash or give wrong bits.
struct Entry<'a> {
    folder: &'a Path,
    key: String,
    name: &'a str,
}

impl Entry<'_> {
    fn whole_file(&self) -> Option<PathBuf> {
        self.files().find(|path| self.is_whole(path))
    }

    /// Moves a new file in, in place of any that are damaged.
    fn store(&self, built: &Path) -> io::Result<PathBuf> {
        for damaged in self.files().filter(|path| !self.is_whole(path)) {
            // One that stays does no harm, as it is never used.
            (fs::remove_file(&damaged).or_else(|_| fs::remove_dir(&damaged))).ok();
        }
        let path = self.right_path(built)?;
        fs::rename(built, &path)?;
        Ok(path)
    }

    fn files(&self) -> impl Iterator<Item = PathBuf> {
        let prefix = format!("{}-", self.key);
        (fs::read_dir(self.folder).into_iter().flatten().flatten())
            .filter(move |file| file.file_name().to_string_lossy().starts_with(&prefix))
            .map(|file| file.path())
    }

    fn is_whole(&self, path: &Path) -> bool {
        self.right_path(path).is_ok_and(|right| right == path)
    }

    fn right_path(&self, file: &Path) -> io::Result<PathBuf> {
        let Self { folder, key, name } = self;
        Ok(folder.join(format!("{key}-{}-{name}", digest(&[fs::read(file)?]))))
    }
}

fn digest(parts: &[impl AsRef<[u8]>]) -> String {
    let mut hash = Sha256::new();
    for part in parts {
        hash.update(part.as_ref().len().to_le_bytes());
        hash.update(part);
    }
    (hash.finalize()[..12].iter())
        .map(|byte| format!("{byte:02x}"))
        .collect()
}
