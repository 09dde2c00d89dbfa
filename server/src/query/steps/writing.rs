//! A plan as edits to the text of a record, in the notation that each field has.

use super::plan::{FutureField, PlannedField, StepPlan};
use crate::notation::{
    Edit, FieldWriter, Place, Places, apply, blocks, is_layout, line_end, parse,
};
use crate::record::{Field, Record, Span, Style, Value};
use crate::rules::usual_style;

/// How much is written anew. Less is tried first, and more where that is not read back rightly,
/// as when a space that was inside a value comes to its edge.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Rewriting {
    Letters,
    Values,
    Fields,
}

/// Reads into `new` the text of `old` as planned. False if the notation cannot say that.
pub(super) fn carry_out(
    plan: &StepPlan,
    outcome: &[FutureField<'_>],
    old: &Record,
    new: &mut Record,
) -> bool {
    let source = old.source();
    let line_end = line_end(source).unwrap_or("\n");
    [Rewriting::Letters, Rewriting::Values, Rewriting::Fields].into_iter().any(|extent| {
        let mut text = apply(source, PlanWriter { record: old, line_end, extent }.edits(plan));
        if !source.ends_with(['\r', '\n']) && text.ends_with(['\r', '\n']) {
            text.truncate(text.len() - if text.ends_with("\r\n") { 2 } else { 1 });
        }
        parse(&text, new);
        new.storage = old.storage;
        is_as_planned(outcome, old, new) && blocks(&text).len() == 1
    })
}

fn is_as_planned(outcome: &[FutureField<'_>], old: &Record, new: &Record) -> bool {
    let is_right = |(future, field): (&FutureField<'_>, &Field)| match *future {
        FutureField::Kept(index) => has_same_content((old, &old.fields()[index]), (new, field)),
        FutureField::Written(_, planned) => planned.is_same_as(new, field),
    };
    outcome.len() == new.fields().len()
        && new.flaws.len() <= old.flaws.len()
        && new.remarks.len() == old.remarks.len()
        && outcome.iter().zip(new.fields()).all(is_right)
}

fn has_same_content<'a>(one: (&'a Record, &'a Field), other: (&'a Record, &'a Field)) -> bool {
    let [one, other] = [one, other].map(|(record, field)| {
        let indicators = field.indicators.map(|pair| pair.map(|indicator| indicator.value));
        let subfields = record.subfields(field).iter().map(|it| (it.code, record.text(it.value)));
        ((field.tag, indicators, record.text(field.value)), subfields)
    });
    one.0 == other.0 && one.1.eq(other.1)
}

#[derive(Clone, Copy)]
struct PlanWriter<'a> {
    record: &'a Record,
    line_end: &'static str,
    extent: Rewriting,
}

impl PlanWriter<'_> {
    fn edits(self, plan: &StepPlan) -> Vec<Edit> {
        let (fields, mut edits) = (self.record.fields(), Vec::new());
        for (&index, planned) in &plan.replaced {
            let field = &fields[index];
            let Some((first, more)) = planned.split_first() else {
                edits.push(self.removal(field));
                continue;
            };
            match self.extent {
                Rewriting::Fields => {
                    let remarks = self.remarks_in(field).map(|it| format!("{}{it}", self.line_end));
                    let text = self.line(first, field.style) + &remarks.collect::<String>();
                    edits.push(Edit::replace(field.span.to(self.lines_of(field)), text));
                }
                _ => self.amend(field, first, &mut edits),
            }
            edits.extend(more.iter().map(|new| self.below(field, new, field.style)));
        }
        for new in &plan.added {
            let style = if self.extent == Rewriting::Fields {
                Style::CLEAN
            } else {
                usual_style(self.record)
            };
            edits.push(match plan.added_below {
                Some(above) => self.below(&fields[above], new, style),
                None => Edit::insert(fields[0].span.start, self.line(new, style) + self.line_end),
            });
        }
        edits.extend(plan.moved.iter().map(|(&slot, &index)| {
            Edit::replace(self.with_remarks(slot), self.record.written(self.with_remarks(index)))
        }));
        edits
    }

    /// With the indentation and the spaces after it, but with no line end.
    fn lines_of(self, field: &Field) -> Span {
        let (source, end) = (self.record.source(), field.span.end as usize);
        let start = source[..field.span.start as usize].trim_end_matches(is_layout).len();
        Span::new(start, source[end..].find(['\r', '\n']).map_or(source.len(), |at| end + at))
    }

    /// Comments above a field belong to it, unless it is the first.
    fn with_remarks(self, index: usize) -> Span {
        let fields = self.record.fields();
        let lines = self.lines_of(&fields[index]);
        let above = index.checked_sub(1).map(|above| self.lines_of(&fields[above]).end);
        Span { start: above.map_or(lines.start, |end| self.next_line(end)), ..lines }
    }

    fn next_line(self, line_end_at: u32) -> u32 {
        let rest = &self.record.source()[line_end_at as usize..];
        line_end_at + line_end(rest).map_or(0, str::len) as u32
    }

    /// The comments between the lines of a wrapped field.
    fn remarks_in(&self, field: &Field) -> impl Iterator<Item = &str> {
        let within = self.record.remarks.iter().filter(|remark| field.span.contains(remark.start));
        within.map(|remark| self.record.written(*remark))
    }

    fn removal(self, field: &Field) -> Edit {
        let lines = self.lines_of(field);
        let remarks = self.remarks_in(field).map(|remark| format!("{remark}{}", self.line_end));
        Edit::replace(Span { end: self.next_line(lines.end), ..lines }, remarks.collect::<String>())
    }

    fn below(self, above: &Field, new: &PlannedField, style: Style) -> Edit {
        Edit::insert(
            self.lines_of(above).end,
            format!("{}{}", self.line_end, self.line(new, style)),
        )
    }

    fn line(self, field: &PlannedField, style: Style) -> String {
        let Some(indicators) = field.indicators else {
            return FieldWriter(style).control_field(field.tag, &field.value);
        };
        let subfields: Vec<_> =
            field.subfields.iter().map(|it| (it.code.unwrap_or('?'), it.value.as_str())).collect();
        FieldWriter(style).data_field(field.tag, indicators, &subfields, self.line_end)
    }

    fn amend(self, field: &Field, new: &PlannedField, edits: &mut Vec<Edit>) {
        let (record, writer) = (self.record, FieldWriter(field.style));
        if new.tag != field.tag {
            edits.push(Edit::replace(field.tag_span, new.tag.as_str()));
        }
        let indicators = field.indicators.iter().flatten().zip(new.indicators.iter().flatten());
        for (old, &new) in indicators.filter(|(old, new)| old.value != **new) {
            edits.push(Edit::replace(old.span, writer.indicator(new)));
        }
        let own_place = if field.is_control() { Place::of_field(field.tag) } else { Place::Text };
        edits.extend(self.value(writer, (field.value, own_place), (&new.value, own_place)));
        let subfields = record.subfields(field);
        let mut places = Places::new(field.tag);
        let old_places: Vec<_> = subfields
            .iter()
            .map(|it| (places.of(it.code), places.pass(it.code, record.text(it.value))).0)
            .collect();
        let (mut places, mut is_kept) = (Places::new(new.tag), vec![false; subfields.len()]);
        let (separator, mut end) = (writer.subfield_separator(self.line_end), None);
        for planned in &new.subfields {
            let place = places.of(planned.code);
            places.pass(planned.code, &planned.value);
            let Some(index) = planned.origin else {
                let mut text = String::new();
                writer.push_code(&mut text, planned.code);
                text += &writer.value(&planned.value, place);
                edits.push(match (end, subfields.first()) {
                    (Some(end), _) => Edit::insert(end, separator.clone() + &text),
                    (None, Some(first)) => Edit::insert(first.span.start, text + &separator),
                    (None, None) => Edit::insert(field.span.end, text),
                });
                continue;
            };
            let old = &subfields[index];
            if let Some(code) = planned.code.filter(|_| planned.code != old.code) {
                edits.push(Edit::replace(old.code_span, code));
            }
            edits.extend(self.value(
                writer,
                (old.value, old_places[index]),
                (&planned.value, place),
            ));
            (is_kept[index], end) = (true, Some(old.span.end));
        }
        // The layout between two subfields goes with the later one, or at the start with the earlier.
        let first_kept = is_kept.iter().position(|&kept| kept).unwrap_or(0);
        for index in (0..subfields.len()).filter(|&index| !is_kept[index]) {
            let own = subfields[index].span;
            let gap = match index < first_kept {
                true => Span { start: own.end, end: subfields[index + 1].span.start },
                false => Span {
                    start: index.checked_sub(1).map_or(own.start, |it| subfields[it].span.end),
                    end: own.start,
                },
            };
            let both = Span { start: own.start.min(gap.start), end: own.end.max(gap.end) };
            edits.push(Edit::delete(if record.written(gap).trim().is_empty() {
                both
            } else {
                own
            }));
        }
    }

    fn value(self, writer: FieldWriter, old: (Value, Place), new: (&str, Place)) -> Option<Edit> {
        let ((value, old_place), (text, place)) = (old, new);
        let old_text = self.record.text(value);
        if old_text == text && old_place == place {
            return None;
        }
        let (usual, written) = (writer.value(old_text, old_place), writer.value(text, place));
        if usual == written {
            return None;
        }
        let is_written_as_usual = usual == self.record.written(value.span);
        if is_written_as_usual || old_text == text || self.extent != Rewriting::Letters {
            return Some(Edit::replace(value.span, written));
        }
        // What is not changed keeps its spelling, such as `{eacute}`.
        let start = common_bytes(old_text.chars(), text.chars());
        let end = common_bytes(old_text[start..].chars().rev(), text[start..].chars().rev());
        // Between two letters, a space needs no escape.
        let inner = writer.value(&format!("x{}x", &text[start..text.len() - end]), place);
        let span = self.record.span_in(value, start..old_text.len() - end);
        Some(Edit::replace(span, &inner[1..inner.len() - 1]))
    }
}

fn common_bytes(one: impl Iterator<Item = char>, other: impl Iterator<Item = char>) -> usize {
    one.zip(other).take_while(|(one, other)| one == other).map(|(same, _)| same.len_utf8()).sum()
}
