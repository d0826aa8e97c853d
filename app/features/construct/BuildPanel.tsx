import { ChevronRight, List } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { Button } from '../../ui/Button.tsx';
import { Line, Note, PanelFrame, Section } from '../../parts/parts.tsx';
import { NewDrawingButton } from '../../parts/NewDrawingButton.tsx';
import styles from './build.module.css';
import { choose, useChoices, useTask } from './choices.ts';
import { EliminationForm } from './EliminationForm.tsx';
import { MapForm } from './MapForm.tsx';
import { OperandForm } from './OperandForm.tsx';
import { Lead, Outcome } from './Outcome.tsx';
import { takesOperand, TOOL_GROUPS, toolOf, type Tool, type ToolId } from './tools.ts';

interface ToolListProps {
  /** The construction that was just left, which takes the focus. */
  readonly left?: ToolId;
  readonly onOpen: (tool: ToolId) => void;
}

function ToolList({ left, onOpen }: ToolListProps) {
  return (
    <PanelFrame title="Build">
      {TOOL_GROUPS.map(({ title, tools }) => (
        <Section key={title} title={title}>
          <div className={styles.tools}>
            {tools.map(({ id, label, symbol, definition }) => (
              <button
                key={id}
                type="button"
                title={definition}
                autoFocus={id === left}
                onClick={() => onOpen(id)}
              >
                <span>{label}</span>
                <small aria-hidden>{symbol}</small>
                <ChevronRight aria-hidden />
              </button>
            ))}
          </div>
        </Section>
      ))}
      <Section title="By hand">
        <Note>Select a point or a constraint in the picture to drag it. The text follows.</Note>
        <Line>
          <NewDrawingButton />
        </Line>
      </Section>
    </PanelFrame>
  );
}

function OpenTool({ tool, focused }: { readonly tool: Tool; readonly focused: boolean }) {
  const work = useTask();
  const back = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (focused) back.current?.focus();
  }, [focused]);
  const actions = (
    <Button ref={back} variant="quiet" icon={List} onClick={() => choose({ tool: null })}>
      All tools
    </Button>
  );
  return (
    <PanelFrame title={tool.label} actions={actions}>
      <Lead {...{ tool, work }} />
      <Note>{tool.definition}</Note>
      {tool.id === 'eliminate' && <EliminationForm work={work} />}
      {takesOperand(tool.id) && <OperandForm work={work} />}
      {tool.id === 'affine' && <MapForm work={work} />}
      <Outcome {...{ tool, work }} />
    </PanelFrame>
  );
}

export default function BuildPanel() {
  const tool = toolOf(useChoices((choices) => choices.tool));
  const [last, setLast] = useState<ToolId>();
  const open = (id: ToolId) => {
    setLast(id);
    choose({ tool: id });
  };
  return tool ? (
    <OpenTool key={tool.id} tool={tool} focused={last === tool.id} />
  ) : (
    <ToolList left={last} onOpen={open} />
  );
}
