import { h, render } from 'preact';
import { App } from './app';
import { SweepApp } from './sweep/app';
import './preview.css';

const page = document.body.dataset.page === 'sweep' ? SweepApp : App;
render(h(page, {}), document.body.appendChild(document.createElement('div')));
