# Command-line help. Commands, flags, their values and the names of files stay as they are.
# A summary (…-about) has no full stop, and stands above its …-details.

help-about = Language server and checker for UNIMARC/Authorities records
help-details = With no command it is the language server, which an editor starts.
help-exit-status = Exit status: 0 fine, 1 errors found, 2 could not do the job.
# The heading above one or more command lines.
help-examples =
    { $count ->
        [one] Example:
       *[other] Examples:
    }
help-stdio = Be the language server, on standard input and output (the default)
help-client-process-id = Some editors pass this, and the same again in `initialize`
help-language = The language of names and messages; auto is the system's on a terminal, and otherwise English
help-profile = The agency whose practice applies [default: auto, or as in unimarc.toml]
help-schema = An Avram overlay to apply on top; may be given several times
help-encoding = The character set of the input, such as iso5426 or windows-1252

help-check-about = Check files and folders as one collection
help-check-details = Text in any notation, ISO 2709, MARCXML, MarcXchange and MARC-in-JSON are recognised by their content, also packed with gzip.
help-check-paths = Files, folders, or - for standard input
help-check-format = How to show the findings
help-check-level = The least serious findings to show
help-check-deny-warnings = Exit with 1 for warnings too
help-check-fix = First apply the safe fixes, in text files and in the exports that you name
help-check-diff = Only print what --fix would change, as a unified diff; exit with 1 if there is any
help-check-unsafe-fixes = With --fix or --diff: also the unsafe fixes, which may be wrong

help-convert-about = Convert records to another format, without loss
help-convert-details = The format of the input is recognised by its content: text in any notation, ISO 2709, MARCXML, MarcXchange or MARC-in-JSON, also packed with gzip. With --to, the output is UTF-8. A record that cannot be converted exactly is reported, and then no output file is written.
help-convert-to = The format to write
help-convert-like = Write in the format and character set of this export, and keep the bytes of the records that are unchanged; --encoding and --recover then describe the export
help-convert-path = The file to read, or - for standard input
# FILE is help-placeholder-file.
help-convert-output = Write to FILE instead of standard output
help-convert-encoding = The character set of the input, such as utf-16, iso5426 or windows-1252
help-convert-recover = Read damaged ISO 2709 records by their terminators, with a note for each
help-convert-accept = Agree to something that convert would stop at; may be given several times
help-convert-if-unchanged = Stop unless the export still has this fingerprint, from an earlier report
help-convert-report = Say everything in one JSON object on standard error, for editors and scripts

help-fmt-about = Rewrite text in the clean notation
help-fmt-details = Comments, line ends, the order of fields and every value are kept, and a line that cannot be read is left as it is.
help-fmt-check = Change nothing, but list the files that would change and exit with 1
help-fmt-paths = Text files, folders of .unimarc files, or - to go from standard input to standard output

help-explain-about = Describe a field, a subfield or a rule
help-explain-topic = A tag (LDR for the record label), a tag with a subfield code, or the code of a finding

help-schema-about = Print the definitions in force as Avram JSON

help-profile-about = Learn an agency's practice from an export that you trust, and print it as an Avram overlay
help-profile-details = Local fields, subfields, indicators, codes and lengths are accepted; wrong dates, check digits and the like are not. Read the overlay before you rely on it.
help-profile-paths = Files or folders in any format, or - for standard input
help-profile-profile = The profile that the overlay is to be laid over
help-profile-min-records = Leave out what fewer records than this show [default: 1 for under 50 records; otherwise 2, or one in 5,000 if that is more]

help-completions-about = Print a completion script for a shell

## The values of --profile

help-value-auto = Each record's 001, 003 or 801 decides
help-value-ifla = The plain format
help-value-idref = IdRef and the Sudoc (ABES)
help-value-bnf = Bibliothèque nationale de France
help-value-koha = The Koha library system; auto never chooses it

## The values of check --format

help-value-pretty = With the source line and carets
help-value-short = One line a finding
help-value-json-lines = One JSON object a line
help-value-summary = Counts by rule and tag

## The values of convert --to

help-value-text = The clean .unimarc notation
help-value-mrk = MarcEdit's text
help-value-iso2709 = The binary exchange format, often named .mrc or .iso
help-value-marc-in-json = MARC-in-JSON: one record a line

## The values of convert --accept

help-value-encoding = Read in the named character set where it seems wrong
help-value-changed-on-disk = Replace a file that has another fingerprint
help-value-character-set = Turn the file into UTF-8
help-value-envelope = Turn an SRU or OAI-PMH answer into a plain collection
help-value-layout = Turn a CDS/ISIS export into standard ISO 2709
help-value-unread = Lose a part of the file that is no readable record
help-value-comments = Leave out the comments of the text
help-value-empty = Leave no record in the file

## One word in capitals for what the user types, as in --schema <FILE>

help-placeholder-command = COMMAND
help-placeholder-options = OPTIONS
help-placeholder-path = PATH
help-placeholder-file = FILE
help-placeholder-name = NAME
help-placeholder-format = FORMAT
help-placeholder-level = LEVEL
help-placeholder-export = EXPORT
help-placeholder-kind = KIND
help-placeholder-fingerprint = FINGERPRINT
help-placeholder-topic = TOPIC
help-placeholder-language = LANGUAGE

## duplicates

help-duplicates-about = List the records that seem to describe the same entity
help-duplicates-details = All inputs are one collection. Each group comes with its reasons, the surest first. The exit status is 0 whether or not there are any.
help-duplicates-format = How the groups are printed
help-value-groups-pretty = Each group with its records and reasons
help-value-groups-json = One JSON object a line, for each group
help-value-groups-csv = A row for each record, for a spreadsheet

## merge

help-merge-about = Merge two records of text files, and move the links
help-merge-details = The kept record gains the other's heading as a variant, and the fields that it lacks. The other is marked as deleted and keeps what could not move, which is listed. Name every file that may link to it.
help-merge-keep = The 001 of the record to keep
help-merge-drop = The 001 of the record to mark as deleted
help-merge-diff = Print what would change as a unified diff, and write nothing
help-merge-paths = Files of any format, and folders of .unimarc and .mrk files
help-placeholder-id = ID

## diff

help-diff-about = Compare two files by 001, field by field
help-diff-details = The files may be in any formats, with their records in any order. The exit status is 1 if they differ.
help-diff-old = The file as it was, or - for standard input
help-diff-new = The file as it is now, or - for standard input
help-diff-format = How the differences are printed
help-diff-changed = Write the added and changed records to this file, in the format that its name shows
help-diff-old-encoding = The character set of the old file alone
help-value-changes-pretty = A line for each record, with the fields that differ
help-value-changes-json = One JSON object a record
help-placeholder-old = OLD
help-placeholder-new = NEW

## reports

help-value-csv = A row a finding, for a spreadsheet
help-value-html = A report in one file, for a browser
help-accept = Agree to something that would keep a file from being changed; may be given several times
help-diff-stamp = With --changed: renew the 005 of each record, and mark a changed one as corrected
help-diff-ignore = Leave the fields with this tag out of the comparison; may be given several times
help-placeholder-tag = TAG
help-changes-about = Show all that was done to an export since its original was kept, and write the file to load
help-changes-details = Before an export is first changed, by a command or in an editor, its original is kept in a hidden folder beside it. The exit status is 1 if any record differs from that.
help-changes-path = The export that you have worked on
help-changes-output = Write the added and changed records to this file, with a new 005, in the format that its name shows
help-changes-keep-encoding = With -o: write in the character set of the export, and not in UTF-8
help-changes-loaded = The changes have been loaded: make the file as it is the new original
help-changes-restore = Put the original back
help-changes-replaced-by = Say what another program has put in the place of the file
help-value-new-export = A new export, which becomes the original
help-value-same-work = Your own work, edited elsewhere; the kept original stays
help-fmt-unicode = Change only the Unicode form: composed (NFC) stores é as one character, decomposed (NFD) as two. This also takes an export
help-placeholder-form = FORM

## select, stats and edit

help-select-about = Print, count or list the records that pass a test
help-select-details = A test names places, such as 200 or 200$a, and combines them with not, and, or. Any records will do, bibliographic ones too. In the Command Prompt, put the test in double quotes.
help-where = Take only the records that pass this test, such as "200 and not 810"
help-select-output = Write to this file, in the format that its name shows
help-select-count = Print only the number of records
help-select-columns = Print a table for a spreadsheet, with these places as its columns, such as 001,200$a
help-stats-about = Count how often each field, subfield or value is used
help-stats-values = Count the values of this place, such as 801$b or LDR/9
help-stats-format = How to print the counts
help-value-counts-pretty = With names and bars
help-value-counts-csv = A table for a spreadsheet
help-value-counts-json = One JSON object a line
help-edit-about = Change fields and subfields in many records at once
help-edit-details = The steps are delete, add, set, replace, prepend, append, change, split, join and sort. Each file is changed in place, in its own format. Try --diff first.
help-edit-paths = Files of any format, and folders, from which only the files of text are taken
help-edit-step = A step, such as "delete 9--"; may be repeated
help-edit-steps = A file with one step a line
help-edit-diff = Show the changes, and make none
help-placeholder-test = TEST
help-placeholder-step = STEP
help-placeholder-place = PLACE
help-placeholder-places = PLACES
