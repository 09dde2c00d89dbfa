## The kept original, and the command changes. $name is a file, $folder and $place are paths, and $time is like 2026-03-02 14:05.

changes-original-kept = the original of { $name } is kept in { $folder }; `unimarc-lsp changes` shows all that has been done since
changes-original-kept-editor = the original of { $name } is kept, so that you can see and export all your changes at any time
changes-found-replaced = another program has replaced { $name } since its original was kept; both versions are kept, and you will be asked which one to compare with
changes-replaced = another program has replaced { $name } since its original was kept ({ $time }), so it is not known what to compare it with
# $question is the message above.
changes-replaced-ways = { $question }. If it is a new export, add --replaced-by new-export. If it is your own work, edited in another program, add --replaced-by same-work
changes-since = Changes since the original was kept ({ $time }).
changes-original-of = the original of { $name }
changes-never-changed = no original is kept beside { $name }: this program has not changed the file, or it was copied here without the hidden folder .unimarc_originals
changes-none-kept = no original is kept for { $name }
changes-text-has-none = no original is kept for { $name }, which is text; compare it with an earlier file by `diff`, or make it its own original from now on with --loaded
changes-marked-loaded = From now on, the changes to { $name } are counted from the file as it is.
changes-restored = The file { $name } is its original again, as that was kept ({ $time }).
changes-set-aside = what { $name } held until now is kept as { $place }
changes-draft-waits = an editor has changes to { $name } that it could not save yet, and that are not counted; open the file there, and save it
changes-needs-file = { $name }: only a file has an original
changes-other-form = the original of { $name } is in another format, and cannot take its place; it is { $place }
changes-set-needs-format = { $name } can have the character set of the export only in the format of the export
changes-original-damaged = the kept original { $name } has been changed or removed, so it is not used; mark the changes as loaded to count from the file as it is now
changes-cannot-keep = cannot keep the original in { $folder }
# The cause follows, such as the next message.
changes-bad-state = the file state.json in { $folder } cannot be read; to go on without the kept original, move that folder away
changes-newer-state = it was not written by this version of the program
changes-replaced-before = another program had replaced { $name } once before, since an earlier original was kept ({ $time }); say what that replacement was too
changes-ahead-of-load = the file { $name } has been changed since its last file to load was written, and that work would never be loaded; write a new file to load first
changes-target-has-work = the file { $name } holds your work on { $export }, which would be lost; choose another name
changes-others-wait = { $count ->
        [one] the export { $files } also has changes
       *[other] the exports { $files } also have changes
    } that are in no file to load; a merge is whole only when all its files are loaded
changes-never-written = { $count ->
        [one] { $count } changed record was
       *[other] { $count } changed records were
    } never written to a file to load; the original until now stays as { $place }
changes-former-kept = what you changed before the new export is no longer counted; the former original stays as { $place }
