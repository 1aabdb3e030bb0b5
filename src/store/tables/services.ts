/** Orders of service, and the one row of the projector's look. */
export const schema = { services: 'id, changedAt', projectorLooks: 'id' };
