/* Threads and locks. A build with BERGE_NO_THREADS uses no thread library: no thread ever starts,
 * so the calling thread does all the work, and a lock has nobody to keep out. */
#ifndef BERGE_CORE_SYSTEM_THREADS_H
#define BERGE_CORE_SYSTEM_THREADS_H

#include <stdbool.h>

#ifndef BERGE_NO_THREADS

#include <pthread.h>

typedef pthread_t berge_thread;
typedef pthread_mutex_t berge_lock;
#define LOCK_INIT PTHREAD_MUTEX_INITIALIZER

/* False if the system grants no thread. */
#define THREAD_START(thread, work, argument) (pthread_create(thread, NULL, work, argument) == 0)
#define THREAD_JOIN(thread) pthread_join(thread, NULL)
#define THIS_THREAD() pthread_self()
#define IS_THIS_THREAD(thread) pthread_equal(pthread_self(), thread)
#define LOCK(lock) pthread_mutex_lock(lock)
#define UNLOCK(lock) pthread_mutex_unlock(lock)

#else

typedef char berge_thread;
typedef char berge_lock;
#define LOCK_INIT 0

#define THREAD_START(thread, work, argument) ((void)(thread), (void)(work), (void)(argument), false)
#define THREAD_JOIN(thread) ((void)(thread))
#define THIS_THREAD() 0
#define IS_THIS_THREAD(thread) ((void)(thread), true)
#define LOCK(lock) ((void)(lock))
#define UNLOCK(lock) ((void)(lock))

#endif
#endif
