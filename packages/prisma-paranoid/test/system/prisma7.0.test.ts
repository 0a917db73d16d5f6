import { useHost } from '../support/host.ts';
import '../suite/index.ts';

useHost('sqlite', '7.0');
