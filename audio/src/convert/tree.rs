//! The audio files in a folder, and in those below it.

use std::collections::HashSet;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};

const AUDIO_EXTENSIONS: &str =
    "aif aifc aiff bwf caf dff dsdiff dsf flac m4a mp3 oga ogg opus rf64 w64 wav wave wsd wv";

#[derive(Default)]
pub struct Tree {
    /// Each folder's files together, in the order of their names. With them are the folders that
    /// cannot be listed.
    pub files: Vec<PathBuf>,
    /// How many other files there are, such as covers and logs.
    pub others: u64,
    /// Folders that are not to be entered again, whatever links lead to them.
    seen: HashSet<PathBuf>,
}

impl Tree {
    /// Leaves out hidden names, and the folder of the `outputs` if it lies below `root`.
    pub fn of(root: &Path, outputs: &Path) -> Self {
        let mut tree = Self::default();
        tree.seen
            .extend([root, outputs].map(fs::canonicalize).into_iter().flatten());
        tree.enter(root);
        tree
    }

    fn enter(&mut self, folder: &Path) {
        let Ok(mut paths) = list(folder) else {
            return self.files.push(folder.to_owned());
        };
        paths.sort_by_cached_key(|path| (path.is_dir(), natural_order(path), path.clone()));
        for path in paths {
            let extension = path.extension().unwrap_or_default();
            let is_audio =
                (AUDIO_EXTENSIONS.split(' ')).any(|it| extension.eq_ignore_ascii_case(it));
            if path.is_dir() {
                if self
                    .seen
                    .insert(fs::canonicalize(&path).unwrap_or(path.clone()))
                {
                    self.enter(&path);
                }
            // A named pipe would be waited on for ever.
            } else if is_audio && (path.is_file() || !path.exists()) {
                self.files.push(path);
            } else {
                self.others += 1;
            }
        }
    }
}

fn list(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let entries = fs::read_dir(folder)?.collect::<io::Result<Vec<_>>>()?;
    let shown = (entries.iter()).filter(|it| !it.file_name().as_encoded_bytes().starts_with(b"."));
    Ok(shown.map(fs::DirEntry::path).collect())
}

/// Sorts `2` before `10`, by giving all numbers one width.
fn natural_order(path: &Path) -> Vec<u8> {
    const WIDTH: usize = 20;
    let name = path.file_stem().unwrap_or_default().to_ascii_lowercase();
    let mut key = Vec::new();
    for run in (name.as_encoded_bytes()).chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()) {
        if run[0].is_ascii_digit() {
            key.resize(key.len() + WIDTH.saturating_sub(run.len()), b'0');
        }
        key.extend(run);
    }
    key
}
