import { templateTexts } from '../server/src/workspace/templates';
import { startPanel } from './panel/panel';
import { work } from './work';

const texts = templateTexts('booking-limits');
work.update({ ...texts, pasted: texts.script });
startPanel(() => undefined);
