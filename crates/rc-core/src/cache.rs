//! Slow intermediate results that the caller keeps between assessments.

use std::any::Any;
use std::fmt;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

const CAPACITY: usize = 512;

/// The bits of the numbers on which a result depends.
pub(crate) type CacheKey = [u64; 4];
type Slot = Arc<OnceLock<Arc<dyn Any + Send + Sync>>>;

/// Remembers slow intermediate results, such as a jointed beam's matrix. It never changes an answer.
///
/// Clones share their contents.
#[derive(Clone, Default)]
pub struct Cache {
    /// The most recently used comes last.
    slots: Arc<Mutex<Vec<(CacheKey, Slot)>>>,
}

impl Cache {
    /// A key for more numbers than a key holds: four hashes of their exact spelling.
    pub(crate) fn key_of(numbers: &impl fmt::Debug) -> CacheKey {
        let spelling = format!("{numbers:?}");
        [0, 1, 2, 3].map(|salt| BuildHasherDefault::<DefaultHasher>::new().hash_one((salt, &spelling)))
    }

    pub(crate) fn contains(&self, key: CacheKey) -> bool {
        self.lock().iter().any(|(held, slot)| *held == key && slot.get().is_some())
    }

    pub(crate) fn get_or_compute<T: Any + Send + Sync>(&self, key: CacheKey, compute: impl Fn() -> T) -> Arc<T> {
        let slot = self.slot(key);
        let held = Arc::clone(slot.get_or_init(|| Arc::new(compute())));
        held.downcast().unwrap_or_else(|_| Arc::new(compute()))
    }

    fn slot(&self, key: CacheKey) -> Slot {
        let mut slots = self.lock();
        let slot = slots.iter().rposition(|(held, _)| *held == key).map(|at| slots.remove(at).1).unwrap_or_default();
        if slots.len() == CAPACITY {
            slots.remove(0);
        }
        slots.push((key, Arc::clone(&slot)));
        slot
    }

    fn lock(&self) -> MutexGuard<'_, Vec<(CacheKey, Slot)>> {
        self.slots.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl fmt::Debug for Cache {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Cache").finish_non_exhaustive()
    }
}
