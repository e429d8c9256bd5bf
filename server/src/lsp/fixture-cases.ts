import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Case } from '../fixtures/case';
import { casesOf } from '../fixtures/cases';
import { Unusable } from '../text/unusable';
import { configFor } from '../workspace/config';
import { observingReads, versionOf } from '../workspace/files';
import { fixturesFor } from '../workspace/fixtures';
import { unsavedTexts } from '../workspace/unsaved';
import { type OpenScript, pathOf } from './open-scripts';

interface Reading {
  /** Every file and folder that was looked at. */
  readonly files: readonly string[];
  readonly stamp: string;
  readonly cases: readonly Case[];
}

const readings = new WeakMap<TextDocument, Reading>();

/** The cases of a script's fixtures, read again only when a file changes. A broken fixture gives none. */
export function casesFor({ document, checked: { kind, actualUsage } }: OpenScript): readonly Case[] {
  const path = pathOf(document.uri);
  if (path === undefined) return [];
  try {
    const stampOf = (files: readonly string[]): string =>
      JSON.stringify([kind, actualUsage, files.map((file) => unsavedTexts.get(file) ?? versionOf(file))]);
    const known = readings.get(document);
    if (known && known.stamp === stampOf(known.files)) return known.cases;

    const files: string[] = [];
    const cases = observingReads(
      (file) => files.push(file),
      () => {
        const setting = { kind, actualUsage, config: configFor(path), clock: Date.now() };
        return fixturesFor(path).flatMap((fixture) => casesOf(fixture, setting));
      },
    );
    readings.set(document, { files, stamp: stampOf(files), cases });
    return cases;
  } catch (error) {
    // The run lens says what is wrong with it.
    if (error instanceof Unusable) return [];
    throw error;
  }
}
