//! Replacing a file so that a crash leaves either the old one or the new one, whole.

use std::fs::{File, Permissions};
use std::io::{self, ErrorKind, Write};
use std::path::Path;

/// Follows a symbolic link, and keeps the permissions of a file that is there.
pub fn write_atomically(path: &Path, contents: impl AsRef<[u8]>) -> io::Result<()> {
    replace(path, contents, File::set_permissions, File::sync_all)
}

/// `chmod` and `sync` are the two calls that some file systems, such as network drives, do not have.
fn replace(
    path: &Path,
    contents: impl AsRef<[u8]>,
    chmod: fn(&File, Permissions) -> io::Result<()>,
    sync: fn(&File) -> io::Result<()>,
) -> io::Result<()> {
    let path = std::fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = path.parent().ok_or(ErrorKind::IsADirectory)?;
    let permissions = permissions_to_keep(&path)?;
    let mut options = File::options();
    options.write(true).create_new(true);
    // A private file stays private even where `chmod` fails.
    #[cfg(unix)]
    if let Some(permissions) = &permissions {
        use std::os::unix::fs::{OpenOptionsExt, PermissionsExt};
        options.mode(permissions.mode() & 0o777);
    }
    let mut file = tempfile::Builder::new()
        .prefix(".fita-")
        .make_in(folder, |path| options.open(path))?;
    if let Some(permissions) = permissions {
        _ = chmod(file.as_file(), permissions);
    }
    file.write_all(contents.as_ref())?;
    if let Err(error) = sync(file.as_file())
        && !matches!(
            error.kind(),
            ErrorKind::Unsupported | ErrorKind::InvalidInput
        )
    {
        return Err(error);
    }
    file.persist(&path)?;
    Ok(())
}

/// `None` if nothing is there. It is an error if what is there may not be replaced.
fn permissions_to_keep(path: &Path) -> io::Result<Option<Permissions>> {
    let Ok(existing) = path.metadata() else {
        return Ok(None);
    };
    if existing.is_dir() {
        return Err(ErrorKind::IsADirectory.into());
    }
    if existing.permissions().readonly() || !existing.is_file() {
        return Err(ErrorKind::PermissionDenied.into());
    }
    Ok(Some(existing.permissions()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_drive_without_chmod_or_sync_is_saved_to_again_and_again() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("answer.fita");
        for text in ["first", "second"] {
            let no_chmod = |_: &File, _| Err(ErrorKind::PermissionDenied.into());
            replace(
                &path,
                text,
                no_chmod,
                |_| Err(ErrorKind::Unsupported.into()),
            )
            .unwrap();
            assert_eq!(std::fs::read_to_string(&path).unwrap(), text);
        }
        let full = |_: &File| Err(ErrorKind::StorageFull.into());
        assert!(replace(&path, "third", File::set_permissions, full).is_err());
        assert_eq!(std::fs::read_to_string(&path).unwrap(), "second");
    }

    #[cfg(unix)]
    #[test]
    fn a_private_file_stays_private_without_chmod() {
        use std::os::unix::fs::PermissionsExt;
        let file = tempfile::NamedTempFile::new().unwrap();
        let no_chmod = |_: &File, _| Err(ErrorKind::Unsupported.into());
        replace(file.path(), "text", no_chmod, File::sync_all).unwrap();
        assert_eq!(
            file.path().metadata().unwrap().permissions().mode() & 0o777,
            0o600
        );
    }
}
