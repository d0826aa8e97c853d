import { GuideSlot } from '../features/teaching/gallery/GuideSlot.tsx';
import { useSelectionUpkeep } from '../core/use-selection-upkeep.ts';
import { Header } from './Header.tsx';
import styles from './layout.module.css';
import './presenting.css';
import { Toast } from './Toast.tsx';
import { Workbench } from './Workbench.tsx';
import { WorkingMark } from './WorkingMark.tsx';

/** Apart from `App`, so that a new answer does not render the whole page again. */
function Upkeep() {
  useSelectionUpkeep();
  return null;
}

export function App() {
  return (
    <div className={styles.app}>
      <Header />
      <div className={styles.guide}>
        <GuideSlot />
      </div>
      <Workbench />
      <Toast />
      <Upkeep />
      <WorkingMark />
    </div>
  );
}
