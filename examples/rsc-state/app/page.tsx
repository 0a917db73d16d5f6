import { logIn, switchTheme } from './actions';

export default function Home() {
  return (
    <main>
      <form action={logIn}>
        <input name="name" aria-label="Name" /> <button>Log in</button>
      </form>
      <form action={switchTheme}>
        <button>Switch theme</button>
      </form>
    </main>
  );
}
