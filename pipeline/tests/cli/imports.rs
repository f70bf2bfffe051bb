//! No file of the binary or of `show` depends on itself, directly or through others.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use crate::harness::ROOT;

type Module = Vec<String>;

fn read_modules(folder: &Path, parent: &Module, into: &mut BTreeMap<Module, String>) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap();
        let module = [&parent[..], &[name.to_owned()]].concat();
        if path.is_dir() {
            read_modules(&path, &module, into);
        } else if path.extension().is_some_and(|end| end == "rs") {
            let module =
                if ["mod", "main", "lib"].contains(&name) { parent.clone() } else { module };
            into.insert(module, fs::read_to_string(&path).unwrap());
        }
    }
}

/// The paths in a tree such as `a::{b, c::d}`, which `text` starts with.
fn paths(text: &str, mut path: Module) -> Vec<Module> {
    let (mut found, mut open, mut word) = (Vec::new(), Vec::new(), String::new());
    for c in text.chars() {
        if c.is_alphanumeric() || c == '_' {
            word.push(c);
            continue;
        }
        path.extend((!word.is_empty()).then(|| std::mem::take(&mut word)));
        match (c, open.last()) {
            (':', _) => {}
            ('{', _) => open.push(path.len()),
            (',' | '}', Some(&length)) => {
                found.extend((path.len() > length).then(|| path.clone()));
                path.truncate(length);
                if c == '}' && open.pop().is_some() && open.is_empty() {
                    return found;
                }
            }
            (_, Some(_)) => {}
            (_, None) => break,
        }
    }
    vec![path]
}

/// What is left once every module that uses no other has been taken away, again and again.
fn circles(modules: &BTreeMap<Module, String>) -> Vec<String> {
    let mut uses: BTreeMap<&Module, BTreeSet<Module>> = BTreeMap::new();
    for (module, text) in modules {
        let text = text.split("#[cfg(test)]").next().unwrap();
        // A path in a macro is used where the macro is called.
        let text = text.replace("$crate::", "");
        let text = text.as_str();
        let parent = module[..module.len().saturating_sub(1)].to_vec();
        let named =
            [("crate::", Vec::new()), ("super::", parent)].into_iter().flat_map(|(start, base)| {
                text.split(start).skip(1).flat_map(move |t| paths(t, base.clone()))
            });
        let file = |path: Module| {
            (0..=path.len()).rev().map(|n| path[..n].to_vec()).find(|m| modules.contains_key(m))
        };
        let children =
            modules.keys().filter(|other| other.starts_with(module) && *other != module).cloned();
        uses.insert(module, named.filter_map(file).chain(children).collect());
    }
    while let Some(&free) =
        uses.keys().find(|module| uses[*module].iter().all(|other| !uses.contains_key(other)))
    {
        uses.remove(free);
    }
    uses.keys().map(|module| module.join("::")).collect()
}

fn modules_of(folder: &str) -> BTreeMap<Module, String> {
    let mut modules = BTreeMap::new();
    read_modules(&Path::new(ROOT).join(folder), &Vec::new(), &mut modules);
    modules
}

#[test]
fn there_is_no_circle_of_imports() {
    for folder in ["pipeline/src", "crates/show/src"] {
        assert_eq!(circles(&modules_of(folder)), [""; 0], "these are on a circle, or lead to one");
    }

    let mut modules = modules_of("crates/show/src");
    let status = modules.get_mut(&vec!["status".to_owned()]).unwrap();
    status.insert_str(0, "use crate::{words, output::Output};");
    assert!(circles(&modules).contains(&"output::sink".to_owned()));
}

#[test]
fn only_the_list_of_commands_imports_one() {
    let imports = |text: &str| text.contains("super::") || text.contains("commands::");
    let modules = modules_of("pipeline/src");
    let importers = modules.iter().filter(|(_, text)| imports(text));
    let names = importers.filter_map(|(module, _)| module.strip_prefix(&["commands".to_owned()]));
    assert_eq!(names.collect::<Vec<_>>(), [["command_line"], ["list"]]);
}
