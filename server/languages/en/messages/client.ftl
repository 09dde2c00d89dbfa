## What VS Code, Neovim and the page show when they open, save or compare a file. $file and $name are files. First the titles of dialogs.

client-cannot-open = { $file } cannot be opened as it is.
client-not-saved = Nothing was written to { $file }.
client-not-mended = The editor has written text into { $file }, and that could not be undone.
client-original-not-moved = The kept original could not follow { $file }.
client-no-changes-made = The changes to { $file } could not be worked out or written.
client-left-as-it-is = { $file } is left as it is.
client-save-question = Save { $file }?
# In place of a file's name.
client-this-text = this text
# $place is the next message, or the number of a record, or both.
client-at = { $place }: { $cause }
client-line = line { $line }
# Ends a list of records.
client-and-more = { $count ->
        [one] and { $count } more
       *[other] and { $count } more
    }
client-format-text = UNIMARC text
client-format-mrk = MarcEdit text
client-format-json-array = MARC-in-JSON, as one array
client-unknown-format = there is no format { $format }; the formats are { $formats }
# A name for the file of changes, without its extension.
client-load-name = { $stem }-changes

## Opening. $set and $sets are character sets.

client-read-as = Read as { $set }
client-read-anyway = Read as { $set } anyway
client-choose-set = Choose the character set
client-which-set = The character set of the export
client-recover = Recover damaged records
client-open-others = Open only the other records
client-left-out = { $count ->
        [one] { $count } record cannot be read, and is not shown; it stays in the file when you save
       *[other] { $count } records cannot be read, and are not shown; they stay in the file when you save
    }
client-keeps-set = the records are read as { $sets }, and will be saved so
client-draft-question = Go on with the unsaved changes to { $file }?
client-draft-waits = some of your changes are not in { $file } yet, since they could not be saved as they were
client-draft-outdated = the file { $file } has changed on disk since then
client-draft-go-on = Go on with my changes
client-draft-discard = Open the file without them
client-draft-put-away = the unsaved text is kept as { $place }

## Saving.

client-save-anyway = Save anyway
client-renamed = the file { $old } has been renamed to { $name }
client-save-to = Save to { $file }
client-gone = the file { $name } is no longer there; it would be made anew from this text, in UTF-8
client-lacks-unread = the records that could not be read are not in this text, so { $name } would lack them
client-cannot-pack = only a copy of a gzip file, in the same format, can be saved under a name that ends in .gz
client-cannot-archive = a tar archive is never written; choose a name that ends in .mrc or .xml
client-export-name = other programs would take { $name } for an export; give text a name that ends in .unimarc or .mrk
client-saved = { $count ->
        [one] { $count } record is
       *[other] { $count } records are
    } written to { $name }.
client-text-saved = The text is written to { $name }.
client-put-back = the editor has written into the export { $name } as if it were text, which spoils it; the file has been put back as it was. Open the export to change its records
client-made-export = The file { $name } is saved as an export.
client-text-kept = Your text is in a new tab.

## The changes since the original.

client-text-outdated = the file { $name } has changed on disk since this text was read; open it again first
client-save-first = save { $name } first
client-compared-with = Changes since { $name }.
client-nothing-to-load = No file is written, since no record was added or changed.
client-load-set-question = In which character set is { $name } to be written?
client-load-set-detail = The export is in { $set }. Choose what your library system expects when it loads records.
client-replaced-question = What is in { $name } now?
client-replaced-ways = If it is a new export, your changes are counted from there. If it is your own work, edited in another program, they are counted from the kept original.
client-new-export = A new export
client-same-work = My own work
client-loaded-question = Have the changes to { $name } been loaded?
client-loaded-detail = The file as it is now becomes the original, so the next file of changes holds only what you do from now on.
client-loaded-choice = Mark as loaded
client-restore-question = Put the original of { $name } back?
client-restore-detail = All that has been done since the original was kept ({ $time }) is taken back. A copy of the file as it is now is kept.
client-restore-choice = Restore
client-no-original = no original is kept for { $name }, since the export that this text came from is gone or replaced; to see your changes, compare it with a copy of that export
