import { defineAction, endpointSaga } from 'awning';
import { takeEvery } from 'redux-saga/effects';

export default defineAction({
  *saga() {
    yield takeEvery('search', endpointSaga);
  },
});
