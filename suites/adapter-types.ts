// The protocol as users' TypeScript sees it. An order is a message's unless they name another, such as `EkgOrder`.
import type { AnyOrder, Order } from '../generators/order.js';
import type * as Protocol from './protocol.js';
import type * as Transports from './transports/open.js';

export type PublicProduceRequest<Ordered extends AnyOrder = Order> = Protocol.ProduceRequest<Ordered>;
export type PublicAdapterRequest<Ordered extends AnyOrder = Order> = Protocol.AdapterRequest<Ordered>;
export type PublicAdapter<Ordered extends AnyOrder = Order> = Protocol.Adapter<Ordered>;
export type PublicTarget<Ordered extends AnyOrder = Order> = Transports.Target<Ordered>;
