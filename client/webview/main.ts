import { h, render } from 'preact';
import { App } from './app';
import './preview.css';

render(h(App, {}), document.body.appendChild(document.createElement('div')));
