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
