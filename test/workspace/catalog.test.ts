import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { groupTrees } from '../../server/src/workspace/catalog';
import { TEMPLATE_CATALOG } from '../../server/src/workspace/template-catalog';

const flattened = (trees) => trees.flatMap((tree) => [tree, ...flattened(tree.groups)]);
const idsOf = (entries) => entries.map(({ id }) => id);
const placed = (orders) => Object.entries(orders).map(([itemId, order]) => ({ itemId, order }));
const assertDistinct = (values) => assert.deepEqual([...new Set(values)], values);

describe('a catalog', () => {
  const items = ['a', 'b'].map((id) => ({ id, description: id }));

  it('orders its groups, and gives a template its own place in each', () => {
    const groups = [
      { id: 'late', title: 'Late', order: 10, items: placed({ a: 2, b: 1 }) },
      { id: 'inner', title: 'Inner', order: 0, parentGroupId: 'early' },
      { id: 'early', title: 'Early', order: 9, items: placed({ b: 10, a: 9 }) },
    ];
    const [a, b] = items;
    assert.deepEqual(groupTrees({ items, groups }), [
      { title: 'Early', templates: [a, b], groups: [{ title: 'Inner', templates: [], groups: [] }] },
      { title: 'Late', templates: [b, a], groups: [] },
    ]);
  });

  it('nests to any depth', () => {
    const ids = Array.from({ length: 100 }, (_, depth) => `level ${depth}`);
    const groups = ids.map((id, depth) => ({ id, title: id, order: 1, parentGroupId: ids[depth - 1] }));
    let trees = groupTrees({ items, groups: groups.reverse() });
    for (const id of ids) {
      assert.deepEqual(
        trees.map(({ title }) => title),
        [id],
      );
      trees = trees[0].groups;
    }
  });

  it('refuses an unknown template', () => {
    const groups = [{ id: 'g', title: 'G', order: 1, items: placed({ c: 1 }) }];
    assert.throws(() => groupTrees({ items, groups }), /unknown template c/);
  });
});

describe('the shipped catalog', () => {
  const { items, groups } = TEMPLATE_CATALOG;
  const shown = () => flattened(groupTrees(TEMPLATE_CATALOG));

  it('lists exactly the files of examples/', () => {
    const files = items.flatMap(({ id }) => [`${id}.sneq`, `${id}.fixture.json`]);
    assert.deepEqual(
      files.sort(),
      readdirSync('examples')
        .filter((name) => !name.endsWith('.csv'))
        .sort(),
    );
  });

  it('reaches every group from the top, so none is in a cycle or has an unknown parent', () => {
    assertDistinct(idsOf(groups));
    assert.equal(shown().length, groups.length);
  });

  it('has every template in a group, and no empty group', () => {
    assert.deepEqual(new Set(shown().flatMap(({ templates }) => idsOf(templates))), new Set(idsOf(items)));
    for (const group of shown()) assert.ok(group.templates.length + group.groups.length > 0, group.title);
  });

  it('gives no two entries the same place', () => {
    assertDistinct(groups.map(({ parentGroupId, order }) => `${parentGroupId} ${order}`));
    for (const { items = [] } of groups) {
      assertDistinct(items.map(({ order }) => order));
      assertDistinct(items.map(({ itemId }) => itemId));
    }
  });
});
