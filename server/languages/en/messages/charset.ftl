## Character sets. In this file:
## $set, $likely and $other are sets as people name them, such as ISO 5426 or windows-1252;
## $name and $other_name are the same as --encoding takes them, such as iso5426;
## $sample and $other_sample are a few words of the record in quotes, as a set makes them;
## $byte is like 0xE9.

charset-unknown = unknown character set; try utf-8, utf-16, iso5426 or a code page such as windows-1252, windows-1251 or iso-8859-2
charset-unknown-in-xml = the XML declares the unknown character set { $name }; name the right one with --encoding
charset-iso5426-in-markup = only ISO 2709 and text can be read as ISO 5426
charset-text-not-utf8 = byte { $byte } is not UTF-8; save the file as UTF-8, or name its character set with --encoding (such as --encoding windows-1252)
charset-export-not-utf8 = byte { $byte } is not UTF-8; name the character set with --encoding (such as --encoding iso5426 or --encoding windows-1252)
charset-line-not-unicode = this line is not { $set }; save the file as UTF-8
charset-mismatch = these bytes are not { $set }; name the right character set with --encoding
charset-mixture = this record has bytes that are not UTF-8 beside some that are, as in { $sample }
charset-reads-otherwise = these bytes are not { $set }; they read { $sample } in { $likely }; if that is right, use --encoding { $name }
charset-seems-wrong = the character set seems wrong: { $sample } in { $set } is { $other_sample } in { $likely }; if that is right, use --encoding { $name }
charset-may-be-iso5426 = this record may not be { $set }: it reads { $sample } in ISO 5426
charset-two-readings = this record reads { $sample } in UTF-8 but { $other_sample } in { $other }
charset-not-utf8 = byte { $byte } is not UTF-8
charset-iso5426-in-doubt = this record declares ISO 5426, but that is in doubt

## Advice after $cause, which is one of the messages above.

charset-try = { $cause }; if that is right, use --encoding { $name }
charset-insist = { $cause }; --accept encoding reads it as { $set } all the same
charset-name-it = { $cause }; name the character set with --encoding
# "it" is the record, in these two.
charset-read-and-try = { $cause }; it reads { $sample } in { $likely }; if that is right, use --encoding { $name }
charset-read-and-choose = { $cause }; it reads { $sample } in { $likely } and { $other_sample } in { $other }; use --encoding { $name } or --encoding { $other_name }, whichever is right

## In an editor, each of these takes the place of the message without "-editor".

charset-unknown-in-xml-editor = the XML declares the unknown character set { $name }
charset-text-not-utf8-editor = byte { $byte } is not UTF-8
charset-export-not-utf8-editor = byte { $byte } is not UTF-8
charset-mismatch-editor = these bytes are not { $set }
charset-reads-otherwise-editor = these bytes are not { $set }; they read { $sample } in { $likely }
charset-seems-wrong-editor = the character set seems wrong: { $sample } in { $set } is { $other_sample } in { $likely }
charset-try-editor = { $cause }
charset-insist-editor = { $cause }
charset-name-it-editor = { $cause }
charset-read-and-try-editor = { $cause }; it reads { $sample } in { $likely }
charset-read-and-choose-editor = { $cause }; it reads { $sample } in { $likely } and { $other_sample } in { $other }
charset-line-not-utf8 = this line is not UTF-8; save the file as UTF-8, or name its character set with --encoding (such as --encoding windows-1252)
