//! Reads one student's files, and the zips among them, within limits that leave the class its share.

use super::listing::{FileSource, ListedFile, Listing, Source, extension, is_zip, unreadable};
use super::student::{Contents, HandedFile, Student};
use crate::course::file_names::Meaning;
use crate::engine::budget::limits::HAND_IN_MEGABYTES;
use crate::i18n::{Message, msg};

const FILES_PER_STUDENT: usize = 1000;
/// A student's zip has room for some photographs.
const INNER_ZIP_MEGABYTES: u64 = 64;
/// How many zips may lie inside one another in a student's hand-in.
const DEEPEST_ZIP: usize = 3;
/// What is read and unpacked for one student.
const READ_MEGABYTES_PER_STUDENT: u64 = 192;
/// What is kept in memory for one student.
const KEPT_MEGABYTES_PER_STUDENT: u64 = 16;

const PICTURES: [&str; 20] = [
    "png", "jpg", "jpeg", "gif", "bmp", "svg", "webp", "heic", "heif", "tif", "tiff", "pdf", "doc",
    "docx", "odt", "rtf", "pages", "ppt", "pptx", "mp4",
];
const OTHER_ARCHIVES: [&str; 6] = ["rar", "7z", "tar", "gz", "tgz", "xz"];

/// What reading has taken so far.
#[derive(Default)]
pub struct Usage {
    pub entries: usize,
    pub bytes_read: u64,
    pub bytes_kept: u64,
}

#[derive(Default)]
pub struct Unpacker {
    pub student: Student,
    pub usage: Usage,
}

impl Unpacker {
    /// `inside` is the path of the zip that has these entries, and `depth` counts such zips.
    pub fn unpack(
        &mut self,
        mut entries: Vec<ListedFile>,
        source: &mut dyn Source,
        inside: &[String],
        depth: usize,
    ) {
        entries.sort_by(|a, b| a.path.cmp(&b.path));
        for entry in entries {
            self.usage.entries += 1;
            if self.usage.entries > FILES_PER_STUDENT
                || self.usage.bytes_read > READ_MEGABYTES_PER_STUDENT << 20
                || self.usage.bytes_kept > KEPT_MEGABYTES_PER_STUDENT << 20
            {
                self.student.trouble = Some(msg!(
                    "class-hand-in-too-large",
                    files = FILES_PER_STUDENT,
                    megabytes = KEPT_MEGABYTES_PER_STUDENT
                ));
                return;
            }
            let path = [inside, &entry.path].concat();
            let name = path.join("/");
            let extension = extension(entry.name());
            let contents = match entry.body {
                FileSource::Folder => continue,
                FileSource::Refused(cause) => Contents::Refused(cause),
                _ if PICTURES.contains(&extension.as_str()) => Contents::Picture,
                _ if OTHER_ARCHIVES.contains(&extension.as_str()) => {
                    self.unopened(msg!("class-other-archive", name = name.as_str()))
                }
                body if is_zip(&name) => match self.open_zip(&body, source, depth) {
                    Ok(mut inner) => {
                        self.unpack(inner.entries, &mut *inner.source, &path, depth + 1);
                        continue;
                    }
                    Err(cause) => self.unopened(unreadable(&name, cause)),
                },
                body => match source.read(&body, HAND_IN_MEGABYTES, &mut self.usage.bytes_read) {
                    Ok(bytes) => {
                        self.usage.bytes_kept += bytes.len() as u64;
                        Contents::Bytes(bytes)
                    }
                    Err(cause) => Contents::Refused(unreadable(&name, cause)),
                },
            };
            self.usage.bytes_kept += name.len() as u64;
            self.student.files.push(HandedFile {
                path,
                contents,
                meaning: Meaning::Nothing,
                chosen_for: Vec::new(),
            });
        }
    }

    fn open_zip(
        &mut self,
        body: &FileSource,
        source: &mut dyn Source,
        depth: usize,
    ) -> Result<Listing, Message> {
        if depth == DEEPEST_ZIP {
            return Err(msg!("zip-too-deep", most = DEEPEST_ZIP));
        }
        let spent = &mut self.usage.bytes_read;
        let bytes = source.read(body, INNER_ZIP_MEGABYTES, spent)?;
        Listing::of_zip(bytes, FILES_PER_STUDENT, spent)
    }

    /// An archive that cannot be opened may hold any answer, so none of the student's is called missing.
    fn unopened(&mut self, cause: Message) -> Contents {
        self.student.trouble.get_or_insert(cause.clone());
        Contents::Refused(cause)
    }
}
