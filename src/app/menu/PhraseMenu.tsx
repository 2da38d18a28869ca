import { autoUpdate, flip, hide, offset, shift, size, useFloating } from '@floating-ui/react';
import { type ReactElement, useEffect, useLayoutEffect } from 'react';
import { activeTarget } from '../editing/document.ts';
import { originOf, phraseText } from '../editing/phrases.ts';
import { useEditor, useEditorStore } from '../editing/store.ts';
import { EngineMark } from '../editor/EngineMark.tsx';
import { originInfo } from '../editor/origin.ts';
import { phraseElement } from '../editor/target-view.ts';
import { MENU_ID, menuItemId } from './ids.ts';
import { menuItems } from './items.ts';
import { MenuCitation } from './MenuCitation.tsx';
import { MenuSegmentations } from './MenuSegmentations.tsx';
import { MenuTools } from './MenuTools.tsx';
import './menu.css';

const MAX_HEIGHT = 410;
const MIDDLEWARE = [
  offset(3),
  flip({ padding: 8 }),
  shift({ padding: 8 }),
  size({
    padding: 8,
    apply({ elements, availableHeight }) {
      elements.floating.style.maxHeight = `${Math.min(MAX_HEIGHT, availableHeight)}px`;
    },
  }),
  hide(),
];

function Origin({ engine }: { engine: string }): ReactElement {
  return (
    <span className="menu-origin">
      {originInfo(engine).label} <EngineMark engine={engine} />
    </span>
  );
}

/** With no item it is laid out but not shown. */
function OpenMenu({ index, item }: { index: number; item: number | undefined }): ReactElement {
  const store = useEditorStore();
  const { pick, setMenuItem, project } = store.getState();
  const filter = useEditor((state) => state.menuFilter);
  const span = useEditor((state) => state.menuSpan);
  const target = useEditor(activeTarget);
  const source = useEditor((state) => state.rows[state.active].source.text);
  const phrase = target.phrases[index];
  const menu = menuItems(store.getState());
  const words = source.slice(span?.start ?? phrase.sourceStart, span?.end ?? phrase.sourceEnd);

  const { refs, floatingStyles, middlewareData } = useFloating({
    placement: 'bottom-start',
    strategy: 'fixed',
    middleware: MIDDLEWARE,
    whileElementsMounted: autoUpdate,
  });
  const { setFloating, setPositionReference } = refs;
  useLayoutEffect(() => {
    // CodeMirror replaces its elements as it redraws, so the phrase is looked up each time.
    setPositionReference({
      getBoundingClientRect: () => phraseElement(index)?.getBoundingClientRect() ?? new DOMRect(),
      contextElement: phraseElement(index)?.closest('.target') ?? undefined,
    });
  }, [setPositionReference, index]);
  useEffect(() => {
    if (item !== undefined) document.getElementById(menuItemId(item))?.scrollIntoView({ block: 'nearest' });
  }, [item]);

  return (
    <div
      ref={setFloating}
      className="menu"
      data-open={item !== undefined}
      style={{
        ...floatingStyles,
        visibility: item === undefined || middlewareData.hide?.referenceHidden ? 'hidden' : undefined,
      }}
      onMouseDown={(event) => event.preventDefault()}
    >
      <header>
        <span lang={project.pair.from}>{words}</span>
        {!span && <Origin engine={originOf(phrase)} />}
      </header>
      {filter && (
        <div className="menu-filter" role="status" aria-live="off" aria-label="Filter" dir="auto">
          {filter}
        </div>
      )}
      <ul id={MENU_ID} role="listbox" tabIndex={0} aria-label="Other translations">
        {menu.map((choice, at) => (
          <li
            key={at}
            id={menuItemId(at)}
            role="option"
            aria-selected={at === item}
            onMouseMove={() => at !== item && setMenuItem(at)}
            onClick={() => pick(choice)}
          >
            <span className="menu-digit">{filter ? at === item && '↵' : at < 9 && at + 1}</span>
            <span className="menu-text" dir="auto">
              {choice.text || <em>leave out</em>}
            </span>
            <Origin engine={choice.engine} />
          </li>
        ))}
      </ul>
      <MenuCitation
        source={words}
        choice={menu.at(item ?? 0)}
        present={{ text: phraseText(target, phrase), engine: originOf(phrase) }}
      />
      {menu.length === 0 && <p className="hint">No other translation. Type your own.</p>}
      <MenuSegmentations index={index} />
      <MenuTools />
    </div>
  );
}

export function PhraseMenu(): ReactElement | null {
  const row = useEditor((state) => state.active);
  const phrase = useEditor((state) => state.phrase);
  const item = useEditor((state) => state.menuItem);
  // Laying a menu out takes longer than a frame, so it is done while the button is still down.
  const pressed = useEditor((state) => state.pressed);
  return phrase === undefined || (item === undefined && !pressed) ? null : (
    <OpenMenu key={row} index={phrase} item={item} />
  );
}
