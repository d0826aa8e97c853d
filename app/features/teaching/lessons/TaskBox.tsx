import { CircleCheck } from 'lucide-react';
import { useState } from 'react';
import { changed, type Change, type Task } from '../../../../examples/lessons.ts';
import { Button } from '../../../ui/Button.tsx';
import { TextField } from '../../../ui/fields.tsx';
import { selectWritten } from '../gallery/open.ts';
import { Chip } from '../../../parts/Chips.tsx';
import { fitView, useStore } from '../../../core/store.ts';
import { replaceText } from '../../../core/text.ts';
import { useAnswer } from '../../../core/transport/use-answer.ts';
import { useRowNames } from '../../../core/use-row-names.ts';
import styles from './lessons.module.css';
import { Prose } from './Prose.tsx';

interface TaskBoxProps {
  readonly task: Task;
  /** The step's text, and the one whose set the task asks for. */
  readonly start: string;
  readonly same?: string;
}

/** The engine's verdict on what the student has done so far; none before the first attempt. */
function useVerdict({ task, start, same }: TaskBoxProps, typed: readonly string[]) {
  const edited = useStore(({ text }) => text !== start);
  const selection = useStore((state) => state.selection);
  const sum =
    'combine' in task ? { rows: task.combine.rows, proves: task.combine.proves, start, typed } : null;
  const answers = [
    useAnswer('gallery.checkGoal', 'goal' in task && edited ? { goal: task.goal, start, same } : null),
    useAnswer(
      'gallery.checkSelection',
      'select' in task && selection ? { wanted: task.select, selection } : null,
    ),
    useAnswer('gallery.checkMultipliers', sum, 'text'),
  ];
  const answer = answers.find(({ status }) => status !== 'idle');
  if (answer?.error) return { right: false, remark: answer.error.message };
  return answer?.status === 'unreadable' ? undefined : answer?.value;
}

export function TaskBox(props: TaskBoxProps) {
  const { task, start } = props;
  const text = useStore((state) => state.text);
  const [typed, setTyped] = useState('combine' in task ? task.combine.rows.map(() => '') : []);
  const [hinted, setHinted] = useState(false);
  const verdict = useVerdict(props, typed);
  const names = useRowNames();
  const nameOf = (row: number) => names[row - 1] ?? `row ${row}`;
  const right = verdict?.right ?? false;

  const make = (change: Change) => {
    replaceText(changed(start, change));
    if ('add' in change) fitView();
  };
  const showMe = () => {
    if ('combine' in task) return setTyped([...task.combine.solution]);
    if ('goal' in task) return make(task.solution);
    replaceText(start);
    void selectWritten(task.select);
  };
  const said = right ? task.done : [verdict?.remark, hinted && task.hint].filter(Boolean).join(' ');
  return (
    <div role="group" aria-label="Task" className={styles.task} data-right={right}>
      <p className={styles.ask}>
        <Prose>{task.ask}</Prose>
      </p>
      {'combine' in task && (
        <div className={styles.answers}>
          {task.combine.rows.map((row, place) => (
            <span key={row}>
              {place > 0 && '+'}
              <TextField
                label={`Multiplier of ${nameOf(row)}`}
                placeholder="0"
                value={typed[place]}
                onChange={(value) => setTyped(typed.with(place, value))}
              />
              ×<Chip target={{ kind: 'input', row: row - 1 }}>{nameOf(row)}</Chip>
            </span>
          ))}
          {verdict?.sum && (
            <span>
              gives <code data-testid="sum">{verdict.sum}</code>
            </span>
          )}
        </div>
      )}
      {'goal' in task && task.options && (
        <div className={styles.answers}>
          {task.options.map((option) => (
            <Button
              key={option.label}
              aria-pressed={text === changed(start, option)}
              onClick={() => make(option)}
            >
              {'add' in option ? <code>{option.label}</code> : option.label}
            </Button>
          ))}
        </div>
      )}
      <div className={styles.outcome}>
        {right && <CircleCheck aria-hidden />}
        <p role="status">
          {right && <strong>Right. </strong>}
          <Prose>{said}</Prose>
        </p>
        <Button variant="quiet" aria-pressed={hinted} onClick={() => setHinted(!hinted)}>
          Hint
        </Button>
        <Button variant="quiet" onClick={showMe}>
          Show me
        </Button>
      </div>
    </div>
  );
}
