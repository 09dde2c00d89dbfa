## What steps do, or would do. $step is as it was typed.

edit-step =
    { $step }: { $field_count ->
        [0] nothing to change
        [one] 1 field in 1 record
       *[other] { $field_count } fields in { $record_count ->
            [one] 1 record
           *[other] { $record_count } records
        }
    }
edit-changed =
    { $count ->
        [0] No record has changed.
        [one] 1 record has changed.
       *[other] { $count } records have changed.
    }
edit-would-change =
    { $count ->
        [0] No record would change.
        [one] 1 record would change.
       *[other] { $count } records would change.
    }
edit-would-change-some-shown = { $count } records would change; the first { $shown } are shown.
# $rules reads "staleLink (3), missingField (1)".
edit-adds-findings = The changes add these findings: { $rules }.
# $records are identifiers or headings.
edit-linked-headings =
    { $count ->
        [one] Other records link to 1 record whose heading or identifier changes, and those links stay as they are: { $records }.
       *[other] Other records link to { $count } records whose heading or identifier changes, and those links stay as they are: { $records }.
    }
edit-refused =
    { $count ->
        [one] Nothing is changed, since a step cannot be done to 1 record:
       *[other] Nothing is changed, since a step cannot be done to { $count } records:
    }
edit-step-refused = { $step }: { $cause }
edit-refused-at-line = line { $line } ({ $record }): { $cause }

## After a search in an editor.

edit-found =
    { $count ->
        [0] No record passes the test.
        [one] 1 record passes the test.
       *[other] { $count } records pass the test.
    }
edit-found-some-listed = { $count } records pass the test; the first { $listed } are listed.

## On the command line. $name is a file.

edit-no-step = there is no step to do
edit-needs-file = { $name }: edit needs a file that it can rewrite; with --diff it takes any input
edit-needs-settings = nothing is changed, since a setting or an overlay could not be read, and the findings might be wrong
edit-undecoded =
    { $count ->
        [one] nothing is changed, since 1 record cannot be decoded and the file could end up in two character sets; name the right one with --encoding. The record is { $cause }
       *[other] nothing is changed, since { $count } records cannot be decoded and the file could end up in two character sets; name the right one with --encoding. The first is { $cause }
    }
edit-declared-sets = 100 $a has to name the character set that this file is in; `convert` writes a copy in UTF-8
edit-export-skipped = { $name } is not text, so it is changed only if you name it
