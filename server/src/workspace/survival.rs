use std::panic::{AssertUnwindSafe, catch_unwind};

/// `None` if `work` panics, which the panic hook has then reported. A fault of ours that one record
/// brings out must not cost the findings of the others.
pub fn survive<T>(work: impl FnOnce() -> T) -> Option<T> {
    catch_unwind(AssertUnwindSafe(work)).ok()
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use crate::document::{Document, OneThread};
    use crate::record::Unit;
    use crate::rules::{Code, Detail};
    use crate::settings::{Layer, Settings};
    use crate::workspace::Workspace;

    #[test]
    fn a_panic_in_a_rule_costs_only_the_findings_of_its_record() {
        // The fix for a missing 100 asks for the date.
        let settings = Settings::new(Layer::default(), || panic!("no clock"));
        let text = "001 A\n215 ##$aNarva\n\n215 #1$aReval\n";
        let mut workspace = Workspace::new(Unit::Utf16, &OneThread);
        let document = Document::new(text, &OneThread);
        let file = workspace.add("a".into(), document, Arc::new(settings), true);
        workspace.settle();
        let codes = |detail| -> Vec<Vec<Code>> {
            let findings =
                workspace.views(file, 0..4).map(|view| workspace.findings(&view, detail));
            findings.map(|own| own.iter().map(|finding| finding.code).collect()).collect()
        };
        assert!(codes(Detail::Places)[0].contains(&Code::MissingField));
        assert_eq!(codes(Detail::Remedies), [vec![], vec![Code::InvalidIndicator]]);
    }
}
