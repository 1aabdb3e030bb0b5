// The English messages, read from the source, since many stand in modules that need a browser.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { findAreas } from '../../scripts/list-areas.js';

const parse = (source) => ts.createSourceFile('source.ts', source, ts.ScriptTarget.Latest, true);
const within = (node, found = []) => (
  found.push(node),
  node.forEachChild((child) => void within(child, found)),
  found
);

/** The places of the parameters that a function uses, as in `0 2`. */
export function shapeOf(source) {
  const { parameters, body } = within(parse(`(${source})`)).find(ts.isFunctionLike);
  const used = new Set(
    within(body)
      .filter(ts.isIdentifier)
      .map(({ text }) => text),
  );
  return parameters
    .flatMap(({ name }, place) => (within(name).some(({ text }) => used.has(text)) ? place : []))
    .join(' ');
}

/** By area and key: the text, or the shape of the function. An area that is computed is left out. */
export function englishMessages() {
  const areas = findAreas().flatMap(({ name, constant, module }) => {
    const source = parse(readFileSync(new URL(`../../src/${module.slice(1)}`, import.meta.url), 'utf8'));
    const declaration = within(source).find(
      (node) => ts.isVariableDeclaration(node) && node.name.text === constant,
    );
    const { properties } = declaration.initializer.arguments[1];
    if (!properties?.every(ts.isPropertyAssignment)) return [];
    const messages = properties.map(({ name, initializer: value }) => [
      name.text,
      ts.isArrowFunction(value) ? { shape: shapeOf(value.getText()) } : (value.text ?? value.getText()),
    ]);
    return [[name, Object.fromEntries(messages)]];
  });
  return Object.fromEntries(areas);
}
