import { addToCart } from '../actions';
import { cart, user } from '../stores';

export default async function Cart() {
  const { name } = await user.get();
  if (!name) return <main>Log in to fill a cart.</main>;

  const { items } = await cart.get();
  return (
    <main>
      <p>{`In the cart: ${items.join(', ') || 'nothing'}`}</p>
      <form action={addToCart}>
        <input name="item" aria-label="Item" required /> <button>Add</button>
      </form>
    </main>
  );
}
