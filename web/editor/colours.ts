import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { Colour } from '../worker/colours';

export const setColours = StateEffect.define<readonly Colour[]>();

/** Until the worker sends new colours, the old ones move with their text. */
export const colours = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(present, { effects, changes }) {
    const sent = effects.find((effect) => effect.is(setColours))?.value;
    if (!sent) return present.map(changes);
    const marks = sent.map(({ start, end, role }) =>
      Decoration.mark({ class: `sneq-${role}` }).range(start, end),
    );
    return Decoration.set(marks, true);
  },
  provide: (field) => EditorView.decorations.from(field),
});
