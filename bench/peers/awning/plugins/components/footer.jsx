export { Footer as default } from '../../../shared/components.jsx';
