export { declared as default } from './work.js';
