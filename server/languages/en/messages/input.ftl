## Why a file cannot be read, or not to its end. Its name stands before each message.

# $cause is another message.
input-at-line = line { $line }: { $cause }
input-is-folder = this is a folder, not a file
input-takes-one-file = only one file can stand here, so give its name without * or ?
input-is-zip = this file is a ZIP archive or an office document; unpack it, or save it as plain text
input-is-pdf = this file is a PDF document; copy its records into a text file
input-is-rtf = this file is an RTF document; save it as plain text
input-is-xz = this file is packed with xz; unpack it first
input-is-bzip2 = this file is packed with bzip2; unpack it first
input-is-zstandard = this file is packed with Zstandard; unpack it first
input-is-packed-twice = this file is packed twice; unpack it first
input-is-binary = this file is binary; expected records as text, ISO 2709, MARCXML or MARC-in-JSON, in UTF-8 or UTF-16
input-has-no-field = no line of this text is a field; expected records as text, ISO 2709, MARCXML or MARC-in-JSON
input-endless = what starts here does not end within { $mebibytes } MiB
# $detail is a few technical words in English, such as: unexpected end of file
input-bad-gzip = the gzip data is cut off or damaged ({ $detail })
# $cause is like: permission denied
input-cannot-copy = cannot write a temporary file: { $cause }

## Notes on a folder or a file, whose $name is given.

# $extensions is like: .unimarc, .mrk
input-folder-without-files = { $name } holds no { $extensions } file
# $pattern is like: *.mrc
input-no-match = no file matches { $pattern }
input-skipped = { $name } holds no records in a form that can be read, and is skipped
input-passed-over = { $name } seems to hold records, but is skipped because of its name; name the file itself to have it read
