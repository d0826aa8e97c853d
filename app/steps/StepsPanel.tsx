export default function StepsPanel() {
  return null;
}
