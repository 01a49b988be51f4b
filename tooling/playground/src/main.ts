import { Playground } from './page/playground.js';
import './page/style.css';

new Playground().start();
