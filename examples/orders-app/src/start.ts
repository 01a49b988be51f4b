import { openDatabase } from './database.js';
import { createApp } from './server.js';

const port = Number(process.env.PORT ?? 3000);
const app = await createApp(await openDatabase());
app.listen(port, '127.0.0.1', () => console.log(`Open http://127.0.0.1:${port}`));
