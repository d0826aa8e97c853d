export { ScenePane as default } from '../scene/ScenePane.tsx';
