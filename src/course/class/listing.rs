//! The files of a folder or a zip as one flat list, and their bytes on request.

use std::fs::File;
use std::io::{self, BufReader, Cursor, Read, Seek};
use std::path::{Path, PathBuf};

use super::archive::{Archive, EntryKind, decoded_name};
use crate::i18n::{Message, io_cause, msg};

/// The most files and folders in a download: 1,000 students with 50 each.
pub const MOST_ENTRIES: usize = 50_000;
/// How deep folders may lie inside one another.
const DEEPEST_FOLDER: usize = 16;
/// What operating systems and archivers leave in a folder.
const LITTER: [&str; 3] = ["__MACOSX", "Thumbs.db", "desktop.ini"];

pub enum FileSource {
    Folder,
    /// By its path with all links resolved.
    OnDisk(PathBuf),
    /// By its index in the zip.
    Zipped(usize),
    /// A whole sentence on why it will not be opened.
    Refused(Message),
}

pub struct ListedFile {
    /// The folders and then the name. It is never empty.
    pub path: Vec<String>,
    pub body: FileSource,
}

impl ListedFile {
    pub fn name(&self) -> &str {
        self.path.last().map_or("", String::as_str)
    }
}

/// Where the bytes of entries come from.
pub trait Source {
    /// Adds the bytes that it handles to `spent`. The error follows "Cannot read NAME: ".
    fn read(
        &mut self,
        body: &FileSource,
        megabytes: u64,
        spent: &mut u64,
    ) -> Result<Vec<u8>, Message>;
}

pub struct Listing {
    pub entries: Vec<ListedFile>,
    pub source: Box<dyn Source>,
    pub is_zip: bool,
}

struct Disk;

impl Source for Disk {
    fn read(
        &mut self,
        body: &FileSource,
        megabytes: u64,
        spent: &mut u64,
    ) -> Result<Vec<u8>, Message> {
        // A pipe or a device could keep the reader waiting for ever.
        let path = match body {
            FileSource::OnDisk(path) if path.is_file() => path,
            _ => return Err(msg!("file-not-text")),
        };
        let most = megabytes << 20;
        let mut bytes = Vec::new();
        let is_too_large = path.metadata().is_ok_and(|file| file.len() > most);
        if !is_too_large {
            File::open(path)
                .and_then(|file| file.take(most + 1).read_to_end(&mut bytes))
                .map_err(|error| io_cause(&error))?;
        }
        *spent += bytes.len() as u64;
        if is_too_large || bytes.len() as u64 > most {
            return Err(msg!("file-too-large", megabytes = megabytes));
        }
        bytes.shrink_to_fit();
        Ok(bytes)
    }
}

impl<R: Read + Seek> Source for Archive<R> {
    fn read(
        &mut self,
        body: &FileSource,
        megabytes: u64,
        spent: &mut u64,
    ) -> Result<Vec<u8>, Message> {
        match body {
            FileSource::Zipped(index) => Archive::read(self, *index, megabytes, spent),
            FileSource::Folder | FileSource::OnDisk(_) | FileSource::Refused(_) => {
                Err(msg!("file-not-text"))
            }
        }
    }
}

/// In lower case.
pub fn extension(name: &str) -> String {
    name.rsplit_once('.')
        .map_or_else(String::new, |(_, extension)| extension.to_lowercase())
}

pub fn is_zip(name: &str) -> bool {
    extension(name) == "zip"
}

/// Hidden files, backups and what archivers add.
pub fn is_litter(name: &str) -> bool {
    name.starts_with('.') || name.ends_with('~') || name.ends_with(".bak") || LITTER.contains(&name)
}

pub fn unreadable(name: &str, cause: Message) -> Message {
    msg!("file-unreadable", path = name, cause = cause)
}

impl Listing {
    /// `path` is a folder or a zip.
    pub fn of(path: &Path) -> Result<Self, Message> {
        let listing = || {
            let path = path.canonicalize().map_err(|error| io_cause(&error))?;
            if !path.is_file() {
                return Self::of_folder(&path);
            }
            let file = File::open(&path).map_err(|error| io_cause(&error))?;
            let archive = Archive::open(BufReader::new(file), MOST_ENTRIES, &mut 0)?;
            Ok(Self::of_archive(archive))
        };
        listing().map_err(|cause| unreadable(&path.display().to_string(), cause))
    }

    pub fn of_zip(bytes: Vec<u8>, most_entries: usize, spent: &mut u64) -> Result<Self, Message> {
        Archive::open(Cursor::new(bytes), most_entries, spent).map(Self::of_archive)
    }

    fn of_archive<R: Read + Seek + 'static>(archive: Archive<R>) -> Self {
        let mut entries = Vec::new();
        for entry in archive.entries() {
            let name = entry.path.join("/");
            let mut path = entry.path;
            let body = match entry.kind {
                EntryKind::Escaping => {
                    // It stays with the student whose folder it begins in.
                    let inside = path.iter().take_while(|step| *step != "..").count();
                    let tail = path.split_off(inside.min(1).min(path.len() - 1));
                    path.push(tail.join("/"));
                    FileSource::Refused(msg!("zip-escapes", name = name))
                }
                _ if path.iter().any(|step| is_litter(step)) => continue,
                _ if path.len() > DEEPEST_FOLDER => {
                    path.truncate(DEEPEST_FOLDER);
                    FileSource::Refused(msg!("class-too-deep", name = path.join("/")))
                }
                EntryKind::Link => FileSource::Refused(msg!("zip-link", name = name)),
                EntryKind::Folder => FileSource::Folder,
                EntryKind::File => FileSource::Zipped(entry.index),
            };
            entries.push(ListedFile { path, body });
        }
        Self {
            entries,
            source: Box::new(archive),
            is_zip: true,
        }
    }

    /// `root` has no links in it.
    fn of_folder(root: &Path) -> Result<Self, Message> {
        let mut entries = Vec::new();
        let mut waiting = vec![Visit {
            folder: root.to_owned(),
            path: Vec::new(),
            bounds: root.to_owned(),
        }];
        while let Some(visit) = waiting.pop() {
            let children = match children_of(&visit.folder) {
                Ok(children) => children,
                Err(error) if visit.path.is_empty() => return Err(io_cause(&error)),
                Err(error) => {
                    let body =
                        FileSource::Refused(unreadable(&visit.path.join("/"), io_cause(&error)));
                    entries.push(ListedFile {
                        path: visit.path,
                        body,
                    });
                    continue;
                }
            };
            for child in children {
                let name = decoded_name(child.file_name().unwrap_or_default().as_encoded_bytes());
                if is_litter(&name) {
                    continue;
                }
                let path = [&visit.path[..], std::slice::from_ref(&name)].concat();
                let body = match visit.resolve(&child, &name) {
                    Err(cause) => FileSource::Refused(cause),
                    Ok(target) if target.is_dir() => {
                        let bounds = if visit.path.is_empty() {
                            &target
                        } else {
                            &visit.bounds
                        };
                        waiting.push(Visit {
                            bounds: bounds.clone(),
                            folder: target,
                            path: path.clone(),
                        });
                        FileSource::Folder
                    }
                    Ok(target) => FileSource::OnDisk(target),
                };
                entries.push(ListedFile { path, body });
            }
            if entries.len() > MOST_ENTRIES {
                return Err(msg!("class-too-many-files", most = MOST_ENTRIES));
            }
        }
        Ok(Self {
            entries,
            source: Box::new(Disk),
            is_zip: false,
        })
    }
}

fn children_of(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let children = std::fs::read_dir(folder)?.take(MOST_ENTRIES + 1);
    children.map(|child| Ok(child?.path())).collect()
}

/// A folder on disk that is yet to be listed.
struct Visit {
    folder: PathBuf,
    path: Vec<String>,
    /// The student's folder, or at the top the class's. No link may lead out of it.
    bounds: PathBuf,
}

impl Visit {
    fn resolve(&self, child: &Path, name: &str) -> Result<PathBuf, Message> {
        if self.path.len() >= DEEPEST_FOLDER {
            return Err(msg!("class-too-deep", name = name));
        }
        if !child.is_symlink() {
            return Ok(child.to_owned());
        }
        let target = child
            .canonicalize()
            .map_err(|error| unreadable(name, io_cause(&error)))?;
        // Deeper down, a link to a folder could make a circle. At the top, a link to a file could be to another student's.
        let may_follow = match self.path.len() {
            0 => target.is_dir(),
            _ => !target.is_dir(),
        };
        if may_follow && target != self.bounds && target.starts_with(&self.bounds) {
            Ok(target)
        } else {
            Err(msg!("class-link", name = name))
        }
    }
}
