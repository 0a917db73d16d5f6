import { addToCart, deleteAccount, signIn, signOut } from './actions';
import { cart, user } from './stores';

export default async function Shop() {
  const { name } = await user.get();
  const { items } = await cart.get();
  return (
    <main>
      <p>{`In the cart: ${items.map((item) => item.name).join(', ') || 'nothing'}`}</p>
      <form action={addToCart}>
        <input name="item" aria-label="Item" required /> <button>Add</button>
      </form>
      {name ? (
        <form action={signOut}>
          <button>Sign out</button> <button formAction={deleteAccount}>Delete my account</button>
        </form>
      ) : (
        <form action={signIn}>
          <input name="name" aria-label="Name" required /> <button>Sign in</button>
        </form>
      )}
    </main>
  );
}
