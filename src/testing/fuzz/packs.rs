//! A teacher's pack on disk with any text for one of its files, and the students' copy of it.

use std::path::{Path, PathBuf};

use itertools::Itertools;

use crate::course::packs::pack::Pack;
use crate::course::{Course, check};
use crate::testing::fuzz::{fuzz, said};

const CHAPTER: &str = "01-week-one";

fn write_pack(folder: &Path, files: &[(PathBuf, impl AsRef<[u8]>)]) {
    std::fs::create_dir_all(folder.join(CHAPTER)).unwrap();
    for (name, text) in files {
        std::fs::write(folder.join(name), text).unwrap();
    }
}

/// The first byte of an input picks the file. A pack that passes its check has a copy that loads.
#[test]
fn whole_packs() {
    let fixture = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/pack-2");
    let files = Pack::load(&fixture).whole_copy().files;
    let folder = tempfile::tempdir().unwrap();
    let [own, published] = ["own", "published"].map(|name| folder.path().join(name));
    write_pack(&own, &files);
    let mut seeds = Vec::new();
    for (place, (_, text)) in files.iter().enumerate() {
        seeds.push([&[place as u8], text.as_bytes()].concat());
    }
    let pieces = r##"( ) [ ] , : " r" r#" "# \" \\ // /* */ ' 0 1 2 En Pt true published: points: names: Some("##;
    let pieces = pieces.split(' ').collect_vec();
    fuzz("whole packs", seeds, &pieces, |bytes: &[u8]| {
        let (&first, text) = bytes.split_first().unwrap_or((&0, &[]));
        let place = usize::from(first) % files.len();
        write_pack(&own, &[(files[place].0.clone(), text)]);
        let pack = Pack::load(&own);
        let end = if let Some(fault) = pack.faults.first() {
            said(&fault.diagnostic.message).to_owned()
        } else {
            write_pack(&published, &pack.students_copy().files);
            assert!(
                Pack::load(&published).faults.is_empty() || !check(Pack::load(&own)).is_empty()
            );
            Course::new(Some(pack)).listed().count().to_string()
        };
        write_pack(&own, &files[place..=place]);
        format!("{place} {end}")
    });
}
