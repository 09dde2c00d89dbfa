## Findings and fixes that only an editor shows

# $name: a file's name in quotation marks, such as "backup.unimarc"
server-copied-file = { $name } has the same records as this file; it is taken for a copy, so its records are no duplicates of these, and a rename here does not change it
# A fix for a link to a deleted record. $heading and $identifier are in quotation marks.
server-link-to-replacement = Link to the replacement, { $heading } (record { $identifier })
# max-diagnostics is a setting. $total_count is always more than $shown_count.
server-list-cut = { $shown_count } of { $total_count } findings are shown: errors first, and those near where you are; raise max-diagnostics, or run `unimarc-lsp check` for all
server-list-cut-by-editor = { $shown_count } of { $total_count } findings are shown: errors first, and those near where you are; run `unimarc-lsp check` for all
# The end of a rule's page. $rule: its code, such as dateOrder
server-rule-page-turn-off = To turn this rule off, put `{ $rule } = "off"` under `[rules]` in `unimarc.toml`.

## Titles of code actions. $rule is a code, such as dateOrder; $count is 2000.

server-fix-safe = Apply all safe fixes in this file
server-fix-safe-in-first = Apply all safe fixes in the first { $count } records that have them
server-fix-likely = Fix all findings with a safe or unsafe fix in this file
server-fix-likely-in-first = Fix all findings with a safe or unsafe fix in the first { $count } records that have them
server-fix-rule = Fix all { $rule } findings in this file
server-fix-rule-in-first = Fix all { $rule } findings in the first { $count } records that have them
# $statements: such as "200 $b repeated, field 299". server-habit quotes the words before the colon.
server-accept-practice = Accept as our practice: { $statements }
# $file: unimarc.toml
server-turn-off-rule = Turn off the rule { $rule } in { $file }

## Notices

server-indexing = Indexing authority records
server-internal-error = UNIMARC met an internal error, so some findings may be missing. Your text is not affected. The server's log has the details, which help the maintainers.
# $remark: a whole sentence, which says that a finding looks like local practice
server-habit = UNIMARC: { $remark } If it is, choose the quick fix "Accept as our practice" on one of them.
# Above the preview of a rename that changes other files too; $count may be 1.
server-rename-in-files = Rename the heading and its links, in { $count } files
# $cause: why the file could not be read
server-not-indexed = { $path } is not indexed: { $cause }
# $setting: such as rules.dateOrder; $file: unimarc.toml
server-editor-overrides = your editor's settings also give { $setting }, and will override { $file } again when they are next read; remove it there

## Refusals

server-in-no-folder = this text is in no folder; save it first
server-unsaved-changes = { $path } has unsaved changes; save it first
server-unknown-command = { $command } is not a command of this server
# To an editor that asks for the colours (semantic tokens) of a whole file
server-tokens-by-range = the file is long; ask for its tokens by range

## A merge or a rename in several files. $files is a list of names, and $cause another message.

server-changes-files = It changes { $files }.
server-changed-files = The change is made in { $files }.
server-exports-saved = { $count ->
        [one] The export { $files } is not open, and has been saved.
       *[other] The exports { $files } are not open, and have been saved.
    }
# $command is what the user types or chooses, here and below.
server-how-to-undo = To undo it in all of them, use { $command }.
server-undone-in-part = The last merge or rename is now made only in part: it still stands in { $files }. To undo it everywhere, use { $command }.
server-undo-by-action = the code action "Undo the merge or rename in all files"
server-undo-action = Undo the merge or rename in all files
server-undone = The change is undone in { $files }.
server-nothing-to-undo = There is no merge or rename to undo.
server-nothing-changed = Nothing is changed: { $cause }
server-changed-since = a record of this change in { $file } has been edited since, or is gone
server-export-has-question = the export { $name } is not open, and cannot be saved without a question ({ $question }); open it, and try again
server-exports-left = The exports that are not open could not follow, and are left as they are: { $cause }
server-none-applied = Nothing is changed, since the editor has applied none of the merge.
server-part-applied = Only a part of the merge was applied, so that part has been taken back. Apply all of it, or none.
server-not-taken-back = The merge or rename is not whole, and the editor would not take it back. Undo it yourself, in each file that it has changed.
server-links-outside = The export { $name } is not changed, though { $count ->
        [one] { $count } record in it links
       *[other] { $count } records in it link
    } to this record. To have it follow, list it in unimarc.toml, as files under [links].
server-linked-in-part = In { $name }, { $count ->
        [one] { $count } record cannot be read, so its links are not seen
       *[other] { $count } records cannot be read, so their links are not seen
    } ({ $cause }). Open the export to choose how it is read.
server-save-the-rest = Save the other files too, so that the change stays whole.
server-renamed-in-part = The rename is made only in part: the old heading is still in { $files }. To undo the rest, use { $command }.
